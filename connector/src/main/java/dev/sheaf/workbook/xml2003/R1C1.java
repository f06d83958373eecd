package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Sheet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * References as SpreadsheetML spells them: {@code =Sheet1!R1C1:R9C3}, {@code R1:R2}, {@code C2}.
 */
final class R1C1 {
  private static final String CORNER = "(?=[RC])(?:R([1-9][0-9]{0,6}))?(?:C([1-9][0-9]{0,4}))?";
  private static final Pattern AREA =
      Pattern.compile("=?(?:'(.+)'|([^'!]+))!" + CORNER + "(?::" + CORNER + ")?");

  private R1C1() {}

  /** Null for all but one rectangle at a fixed place. */
  static @Nullable Area area(String reference, List<Sheet> sheets) {
    Matcher parts = AREA.matcher(reference.strip());
    if (!parts.matches()) {
      return null;
    }
    String name = parts.group(1) == null ? parts.group(2) : parts.group(1).replace("''", "'");
    int last = parts.group(5) == null && parts.group(6) == null ? 3 : 5;
    CellRange range =
        new CellRange(
            position(parts.group(3), CellRange.OPEN_START),
            position(parts.group(4), CellRange.OPEN_START),
            position(parts.group(last), CellRange.OPEN_END),
            position(parts.group(last + 1), CellRange.OPEN_END));
    return sheets.stream()
        .filter(sheet -> sheet.name().equalsIgnoreCase(name))
        .findFirst()
        .map(sheet -> new Area(sheet, range))
        .orElse(null);
  }

  private static int position(@Nullable String digits, int open) {
    return digits == null ? open : Integer.parseInt(digits) - 1;
  }
}
