package dev.sheaf.workbook.delimited;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.encoding.TextReader;
import org.jspecify.annotations.Nullable;

/** A row per record, and a text cell per field that is not empty. */
final class DelimitedCursor implements SheetCursor {
  private static final String END_OF_FILE_MARK = "\u001A";

  private final Fields fields;
  private final Separation separation;
  private final SheetContext sheet;
  private final SheetRow row;

  private int index;

  DelimitedCursor(TextReader text, Separation separation, SheetContext sheet, Limits limits) {
    this.separation = separation;
    this.sheet = sheet;
    fields = new Fields(text, separation.delimiter(), limits.textBytes(), sheet.place());
    row = new SheetRow(sheet);
    if (separation.announced() && fields.nextRecord()) {
      while (fields.nextField()) {
        // The announcement is no row.
      }
    }
  }

  @Override
  public @Nullable SheetRow next() {
    while (fields.nextRecord()) {
      row.start(index++, false);
      readRecord();
      if (row.size() > 0 && !isBlankLine()) {
        return row;
      }
    }
    return null;
  }

  /** In a file of one column, spaces alone are that column's value. */
  private boolean isBlankLine() {
    return row.size() == 1
        && separation.width() > 1
        && fields.record().isBlank()
        && !fields.record().contains(separation.delimiter());
  }

  private void readRecord() {
    int columnOfLineBreak = -1;
    for (int column = 0; fields.nextField(); column++) {
      if (fields.isEmpty()) {
        continue;
      }
      if (column >= CellAddress.MAX_COLUMNS) {
        throw sheet
            .place()
            .failure(
                "row "
                    + index
                    + " has more than the "
                    + CellAddress.MAX_COLUMNS
                    + " fields that a sheet can hold. Check the option delimiter.");
      }
      String text = fields.text();
      if (fields.hasStrayQuote()) {
        warn(
            "stray quotes",
            column,
            "the field opens a quote that it does not close at its end, so it is read as it stands,"
                + " up to the next separator. Check whether the file is cut off, and the option"
                + " delimiter.");
      } else if (columnOfLineBreak < 0
          && fields.isQuoted()
          && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
        columnOfLineBreak = column;
      }
      if (column > 0 || !text.equals(END_OF_FILE_MARK)) {
        row.addText(column, 0, text);
      }
    }
    if (columnOfLineBreak >= 0 && fields.record().lines().filter(this::isWholeRow).count() > 1) {
      warn(
          "quoted fields that look like rows",
          columnOfLineBreak,
          "the quoted field spans lines that look like rows of their own, and is read as one cell."
              + " If its quotes are stray, remove them from the file.");
    }
  }

  private boolean isWholeRow(String line) {
    int delimiters =
        (line.length() - line.replace(separation.delimiter(), "").length())
            / separation.delimiter().length();
    return delimiters + 1 >= separation.width();
  }

  private void warn(String kind, int column, String causeAndCure) {
    sheet.warnings().add(kind, () -> sheet.place().cell(row.index(), column) + ": " + causeAndCure);
  }

  @Override
  public void close() {}
}
