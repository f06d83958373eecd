package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Tells a sheet from a program that does not calculate. The format has no formula without a result,
 * so POI and its kin store a 0 and ask for recalculation, and xlwt stores an empty text. Each may
 * also be a true result, so only a sheet with no other kind is suspected.
 */
final class DummyResults {
  private static final int RESULT_AT = 6;
  private static final int FLAGS_AT = 14;
  private static final int RECALCULATE = 0x03;
  private static final long EMPTY_TEXT = 0xFFFF_0000_0000_0003L;

  /** Excel gives each sheet an index of its rows. */
  private boolean hasIndex;

  private boolean hasRealResult;
  private @Nullable Place first;

  void see(Records record) {
    hasIndex |= record.id() == RecordIds.INDEX;
    if (record.id() == RecordIds.FORMULA && !hasRealResult) {
      hasRealResult = record.length() <= FLAGS_AT || !isDummy(record);
      first = first == null ? record.exactPlace() : first;
    }
  }

  private boolean isDummy(Records formula) {
    long result = Double.doubleToRawLongBits(formula.doubleAt(RESULT_AT));
    return (formula.byteAt(FLAGS_AT) & RECALCULATE) != 0
        ? result == 0
        : result == EMPTY_TEXT && !hasIndex;
  }

  void warn(Warnings warnings) {
    if (first != null && !hasRealResult) {
      warnings.add(
          "sheets with doubtful formula results",
          () ->
              first
                  + ": the stored result of this and every other formula of the sheet is 0 or"
                  + " empty, so they may never have been calculated. Calculate them with"
                  + " evaluateFormulas=true, or open and save the file in Excel.");
    }
  }
}
