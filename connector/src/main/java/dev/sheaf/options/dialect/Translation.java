package dev.sheaf.options.dialect;

import dev.sheaf.options.Option;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Options on their way from another system's names to Sheaf's. One that was given by Sheaf's name
 * wins.
 */
final class Translation {
  private Options options;

  Translation(Options given) {
    options = given;
  }

  /** Removes the options of these names, and returns the value of the first that was given. */
  Optional<String> take(String... names) {
    Optional<String> value =
        Stream.of(names).flatMap(name -> options.text(name).stream()).findFirst();
    for (String name : names) {
      options = options.withoutName(name);
    }
    return value;
  }

  /** Removes the options whose names start so, and returns them by the rest of their names. */
  Map<String, String> takeAll(String prefix) {
    Map<String, String> found = options.under(prefix);
    found.keySet().forEach(rest -> options = options.withoutName(prefix + rest));
    return found;
  }

  /** Takes an optional prefix off all names. An option that was also given without it wins. */
  void dropPrefix(String prefix) {
    Options bare = new Options(takeAll(prefix));
    options = options.over(bare);
  }

  /** Removes options that have no effect. */
  void ignore(String... names) {
    var unused = take(names);
  }

  /** Removes a flag that is off unless given. */
  boolean takeFlag(String name) {
    return take(name).map(text -> ReadOptions.HEADER.parseAs(name, text)).orElse(false);
  }

  /** Removes a whole number of 0 or more. */
  Optional<Integer> takeCount(String... names) {
    return take(names)
        .map(text -> ReadOptions.SKIP_FOOTER_ROWS.parseAs(String.join("' or '", names), text));
  }

  void alias(Option<?> option, String... names) {
    take(names).ifPresent(value -> byDefault(option, value));
  }

  void byDefault(Option<?> option, String text) {
    options = options.withDefault(option, text);
  }

  /** For a member of a family, such as {@code property.title}. */
  void setIfAbsent(String name, String text) {
    options = options.over(new Options(Map.of(name, text)));
  }

  Options options() {
    return options;
  }
}
