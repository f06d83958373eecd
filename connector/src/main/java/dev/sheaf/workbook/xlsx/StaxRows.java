package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.xml.XmlReader;

/** The general lane: reads rows from any well-formed sheet, placing each cell by its reference. */
final class StaxRows {
  private static final int SHEET_DATA = 2;
  private static final int ROW = 3;
  private static final int CELL = 4;

  /**
   * What three letters can name. Faulty exporters go past Excel's last column, and their data is
   * kept.
   */
  static final int MOST_COLUMNS = 18_278;

  private final XmlReader xml;
  private final SheetContext sheet;
  private final CellDecoder decoder;
  private final Limits limits;
  private final boolean phoneticRuns;
  private final SheetListener listener;
  private boolean inSheetData;
  private boolean inRow;
  private boolean onUnreadCell;
  private boolean hidden;
  private boolean placedCells;
  private int rowNumber;
  private int column;
  private int firstRowNumber = 1;

  StaxRows(
      XmlReader xml,
      SheetContext sheet,
      CellDecoder decoder,
      Limits limits,
      boolean phoneticRuns,
      SheetListener listener) {
    this.xml = xml;
    this.sheet = sheet;
    this.decoder = decoder;
    this.limits = limits;
    this.phoneticRuns = phoneticRuns;
    this.listener = listener;
    xml.root();
    inSheetData = findSheetData();
  }

  /** Goes on where the fast lane stopped. */
  void resumeAfter(int lastRowNumber, boolean hadCells) {
    rowNumber = lastRowNumber;
    placedCells = hadCells;
  }

  private boolean findSheetData() {
    while (xml.nextChild(1)) {
      if (xml.name().equals("sheetData")) {
        return true;
      }
      listener.besideRows(xml);
    }
    return false;
  }

  /** Fills the next row that has cells. False once the whole part has been read. */
  boolean fill(SheetRow row) {
    row.start(0, false);
    decoder.startRow();
    while (inSheetData) {
      if (!inRow) {
        startRow();
      } else if (onUnreadCell) {
        if (row.size() == 0) {
          row.start(rowNumber - firstRowNumber, hidden);
        } else if (row.index() != rowNumber - firstRowNumber) {
          return true;
        }
        readCell(row);
      } else if (xml.nextChild(ROW, "c")) {
        locateCell();
      } else {
        inRow = false;
        if (row.size() > 0) {
          return true;
        }
      }
    }
    xml.finish();
    return false;
  }

  private void startRow() {
    if (!xml.nextChild(SHEET_DATA, "row")) {
      inSheetData = findSheetData();
      return;
    }
    String number = xml.attributeText("r").strip();
    // Some exporters print the number as a float.
    String whole = number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    rowNumber = number.isEmpty() ? rowNumber + 1 : XmlReader.toCount(whole, -1);
    if (rowNumber < 0) {
      throw sheet.place().damaged("a row has the number \"" + number + "\"");
    }
    hidden = xml.flag("hidden");
    listener.row(rowNumber - firstRowNumber, hidden);
    column = -1;
    inRow = true;
  }

  private void locateCell() {
    String text = xml.attributeText("r");
    if (!takeReference(text.strip())) {
      throw sheet
          .place()
          .damaged("a cell in row " + rowNumber + " has the address \"" + text + "\"");
    }

    if (column >= MOST_COLUMNS) {
      throw sheet.place().damaged("row " + rowNumber + " has more cells than a sheet has columns");
    }

    if (rowNumber < firstRowNumber) {
      if (placedCells) {
        throw sheet.place().damaged("a row numbered 0 follows rows that are numbered from 1");
      }
      firstRowNumber = 0;
      sheet
          .warnings()
          .add(
              "sheets numbered from 0",
              () ->
                  sheet.place()
                      + ": the file numbers its rows from 0, so row 0 is read as row 1, and so"
                      + " on.");
    }
    onUnreadCell = true;
  }

  /** Up to three letters and up to nine digits. Either may be missing, or follow a dollar sign. */
  private boolean takeReference(String text) {
    int letters = text.startsWith("$") ? 1 : 0;
    int at = letters;
    while (at < text.length()
        && (text.charAt(at) | 0x20) >= 'a'
        && (text.charAt(at) | 0x20) <= 'z') {
      at++;
    }
    int lettersEnd = at;
    int digits = text.startsWith("$", at) ? at + 1 : at;
    at = digits;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    if (at < text.length() || lettersEnd - letters > 3 || at - digits > StartTags.MOST_INT_DIGITS) {
      return false;
    }
    column =
        lettersEnd == letters
            ? column + 1
            : CellAddress.column(text.substring(letters, lettersEnd));
    rowNumber = at == digits ? rowNumber : Integer.parseInt(text, digits, at, 10);
    return true;
  }

  private void readCell(SheetRow row) {
    int style = xml.count("s", 0);
    CellDecoder.Declared type = CellDecoder.Declared.of(xml.attributeText("t"));
    decoder.startCell();
    while (xml.nextChild(CELL)) {
      switch (xml.name()) {
        case "v" -> decoder.value().append(xml.text());
        case "is" ->
            XlsxText.appendItem(xml, decoder.inline(), phoneticRuns, limits, sheet.place());
        case "f" -> {
          decoder.sawFormula();
          listener.formula(row.index(), column, xml);
        }
        default -> {}
      }
    }
    int cellsBefore = row.size();
    decoder.addCell(row, column, style, type);
    listener.cell(row.index(), column, style, row.size() > cellsBefore);
    placedCells |= row.size() > 0;
    limits.textBytes().check(row.textBytes(), sheet.place());
    onUnreadCell = false;
  }
}
