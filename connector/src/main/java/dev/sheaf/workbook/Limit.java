package dev.sheaf.workbook;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;

/** A bound on what one file may make a task hold. An option raises each. */
public final class Limit {
  private final Option<Long> option;
  private final long most;
  private final String what;

  Limit(Options options, Option<Long> option, String what) {
    this(option, options.get(option), what);
  }

  Limit(Option<Long> option, long most, String what) {
    this.option = option;
    this.most = most;
    this.what = what;
  }

  public long most() {
    return most;
  }

  public void check(long amount, Place place) {
    if (amount > most) {
      throw exceeded(place);
    }
  }

  public SheafException exceeded(Place place) {
    return place.failure(
        "the limit of "
            + most
            + " "
            + what
            + " is exceeded. If you trust the file, raise it with the option "
            + option.name()
            + ".");
  }
}
