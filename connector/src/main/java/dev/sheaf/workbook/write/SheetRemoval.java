package dev.sheaf.workbook.write;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** What every format checks before a sheet goes. */
public final class SheetRemoval {
  private final Sheet sheet;
  private final List<Sheet> remaining;
  private final Place place;
  private final Pattern reference;

  /** Fails if the sheet is absent, or is the last one that Excel could show. */
  public SheetRemoval(List<Sheet> sheets, String name, Place file) {
    place = file.sheet(name);
    sheet =
        sheets.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(() -> file.sheet(name).failure("the sheet is already gone."));
    remaining = sheets.stream().filter(each -> !each.name().equals(name)).toList();
    if (remaining.stream().noneMatch(Sheet::isVisible)) {
      throw place.failure(
          "a workbook needs a visible sheet, and this is its last. Add another first, or drop the"
              + " whole workbook.");
    }
    // Alone or as either end of a range of sheets, but not in another workbook.
    String bare = Pattern.quote(name);
    String quoted = Pattern.quote(name.replace("'", "''"));
    reference =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_.\\]])"
                + bare
                + "(?::[\\p{L}\\p{N}_.]{1,31})?![$\\p{L}\\p{N}_]|(?<!')[':]"
                + quoted
                + "(?::[^!]{1,62})?'!",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  public Sheet sheet() {
    return sheet;
  }

  /** Finds the sheet in the text of a formula. */
  public Pattern reference() {
    return reference;
  }

  /** Where the active tab is afterwards: the same one, or else the nearest that is visible. */
  public int activeAfter(int active) {
    Sheet chosen =
        remaining.stream()
            .filter(Sheet::isVisible)
            .min(Comparator.comparingInt(each -> Math.abs(each.position() - active)))
            .orElseThrow();
    return remaining.indexOf(chosen);
  }

  public SheafException stillUsedBy(String user) {
    return place.failure(
        user
            + " refers to this sheet, and would break without it. Remove that first, or empty the"
            + " sheet with TRUNCATE TABLE.");
  }
}
