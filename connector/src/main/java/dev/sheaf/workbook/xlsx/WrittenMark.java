package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Says which cells Sheaf wrote into a sheet that holds nothing else. It is the comment of the
 * sheet's zip entry, such as {@code sheaf:1:A1:J301:0a1b2c3d}: a version, the range, and the CRC-32
 * of the sheet's XML. A program that saves the workbook drops the comment or changes the CRC.
 *
 * <p>Files keep this spelling for good. Any other needs a new version.
 */
public final class WrittenMark {
  private static final Pattern MARK =
      Pattern.compile("sheaf:1:([A-Z]+[0-9]+:[A-Z]+[0-9]+):([0-9a-f]{8})");

  private WrittenMark() {}

  public static String of(CellRange range, int checksum) {
    return String.format(Locale.ROOT, "sheaf:1:%s:%08x", range.reference(), checksum);
  }

  static Optional<CellRange> on(ZipArchive.Entry sheet) {
    Matcher mark = MARK.matcher(sheet.comment());
    return mark.matches() && Integer.parseUnsignedInt(mark.group(2), 16) == sheet.checksum()
        ? CellRange.parse(mark.group(1))
            .filter(
                range ->
                    range.lastRow() < CellAddress.MAX_ROWS
                        && range.lastColumn() < CellAddress.MAX_COLUMNS)
        : Optional.empty();
  }
}
