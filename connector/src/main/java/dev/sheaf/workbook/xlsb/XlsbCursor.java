package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.ErrorCodes;
import dev.sheaf.workbook.Limit;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.details.Fills;
import dev.sheaf.workbook.details.Findings;
import dev.sheaf.workbook.opc.SharedStringsPart;
import org.apache.poi.hssf.util.RKUtil;
import org.jspecify.annotations.Nullable;

/** Turns the records of a sheet into rows. */
final class XlsbCursor implements SheetCursor {
  static final int END_SHEET = 130;

  private static final int ROW = 0;
  private static final int BLANK = 1;
  private static final int RK = 2;
  private static final int ERROR = 3;
  private static final int BOOLEAN = 4;
  private static final int REAL = 5;
  private static final int TEXT = 6;
  private static final int SHARED_TEXT = 7;
  private static final int FORMULA_TEXT = 8;
  private static final int FORMULA_NUMBER = 9;
  private static final int FORMULA_BOOLEAN = 10;
  private static final int FORMULA_ERROR = 11;

  /** Short cells mirror those from blank to shared text, and stand right of the cell before. */
  private static final int SHORT_BLANK = 12;

  private static final int SHORT_SHARED_TEXT = 18;
  private static final int SHORT_RICH_TEXT = 61;
  private static final int RICH_TEXT = 62;
  private static final int BEGIN_SHEET_DATA = 145;
  private static final int END_SHEET_DATA = 146;

  private static final int STYLE_BITS = 0xFF_FFFF;
  private static final int ROW_FLAGS_AT = 11;
  private static final int HIDDEN = 0x10;

  private final PartRecords record;
  private final Place place;
  private final SharedStringsPart strings;
  private final Limit textBytes;
  private final SheetRow row;
  private final Findings findings;
  private final @Nullable Fills fills;
  private boolean inSheetData;
  private int rowIndex = -1;
  private boolean rowIsHidden;
  private int column;

  /**
   * @param fills null if they are not wanted
   */
  XlsbCursor(
      PartRecords record,
      SheetContext sheet,
      SharedStringsPart strings,
      Limits limits,
      Findings findings,
      @Nullable Fills fills) {
    this.findings = findings;
    this.fills = fills;
    this.record = record;
    this.strings = strings;
    place = sheet.place();
    textBytes = limits.textBytes();
    row = new SheetRow(sheet);
  }

  @Override
  public @Nullable SheetRow next() {
    row.start(rowIndex, rowIsHidden);
    while (record.next()) {
      int id = record.id();
      if (id == BEGIN_SHEET_DATA || id == END_SHEET_DATA) {
        inSheetData = id == BEGIN_SHEET_DATA;
      } else if (id == ROW) {
        readRowHeader();
        if (row.size() > 0) {
          return row;
        }
        row.start(rowIndex, rowIsHidden);
      } else if (id < SHORT_BLANK || id == RICH_TEXT) {
        addCell(id, record.intAt(0), Integer.BYTES);
      } else if (id <= SHORT_SHARED_TEXT) {
        addCell(id - SHORT_BLANK + BLANK, column + 1, 0);
      } else if (id == SHORT_RICH_TEXT) {
        addCell(RICH_TEXT, column + 1, 0);
      }
    }
    if (inSheetData) {
      throw place.damaged("the rows are cut off before their end");
    }
    if (row.size() > 0) {
      return row;
    }
    strings.verify();
    return null;
  }

  private void readRowHeader() {
    rowIndex = record.intAt(0);
    if (rowIndex < 0 || rowIndex >= CellAddress.MAX_ROWS) {
      throw place.damaged(
          "row " + (Integer.toUnsignedLong(rowIndex) + 1) + " lies past the last row");
    }
    rowIsHidden = record.length() > ROW_FLAGS_AT && (record.byteAt(ROW_FLAGS_AT) & HIDDEN) != 0;
    findings.row(rowIndex, rowIsHidden);
    column = -1;
  }

  private void addCell(int kind, int cellColumn, int styleAt) {
    if (rowIndex < 0 || !inSheetData) {
      throw place.damaged("a cell stands outside the sheet's rows");
    }
    if (cellColumn < 0 || cellColumn >= CellAddress.MAX_COLUMNS) {
      throw place.damaged("a cell of row " + (rowIndex + 1) + " lies past the last column");
    }
    column = cellColumn;
    if (fills != null) {
      findings.filled(
          rowIndex, column, kind != BLANK, fills.of(record.intAt(styleAt) & STYLE_BITS));
    }
    if (kind == BLANK) {
      return;
    }
    int style = record.intAt(styleAt) & STYLE_BITS;
    int at = styleAt + Integer.BYTES;
    switch (kind) {
      case RK -> row.addNumber(column, style, RKUtil.decodeNumber(record.intAt(at)));
      case REAL, FORMULA_NUMBER -> row.addNumber(column, style, record.doubleAt(at));
      case SHARED_TEXT -> row.addSharedText(column, style, record.intAt(at));
      case BOOLEAN, FORMULA_BOOLEAN -> row.addBoolean(column, style, record.byteAt(at) != 0);
      case ERROR, FORMULA_ERROR -> row.addError(column, style, ErrorCodes.text(record.byteAt(at)));
      case TEXT, FORMULA_TEXT -> row.addText(column, style, record.textAt(at));
      default -> row.addText(column, style, record.textAt(at + XlsbStrings.RICH_TEXT_AT));
    }
    if (kind == FORMULA_NUMBER) {
      row.markResult(column);
    }
    if (row.textBytes() > textBytes.most()) {
      throw textBytes.exceeded(place.cell(rowIndex, column));
    }
  }

  @Override
  public void skipRest() {
    record.skipRest();
    strings.verify();
  }

  @Override
  public void close() {
    record.close();
  }

  static boolean isFormula(int id) {
    return id >= FORMULA_TEXT && id <= FORMULA_ERROR;
  }
}
