package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.ErrorCodes;
import dev.sheaf.workbook.Limit;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import org.apache.poi.hssf.util.RKUtil;

/** Decodes the cell records of a pass that has them in row order. */
final class CellRecords {
  private static final int VALUE_AT = 6;
  private static final int BIFF2_VALUE_AT = 7;
  private static final int BYTES_PER_RK_CELL = 6;

  /** A formula result that ends so would be NaN, and stands for something other than a number. */
  private static final int NO_NUMBER = 0xFFFF;

  private static final int TEXT_RESULT = 0;
  private static final int BOOLEAN_RESULT = 1;
  private static final int ERROR_RESULT = 2;
  private static final int EMPTY_RESULT = 3;

  private final SheetRecords pass;
  private final Records record;
  private final Texts texts;
  private final Limit textBytes;
  private final StyleRecords styles;
  private final boolean biff2;

  CellRecords(SheetRecords pass, Globals globals, ReadContext context) {
    styles = globals.styleRecords();
    biff2 = globals.encoding().version() == 2;
    this.pass = pass;
    record = pass.record();
    texts = new Texts(record, globals.encoding(), context);
    textBytes = context.limits().textBytes();
  }

  /** Fills in the next row that has cells. False if there is none. */
  boolean fill(SheetRow row, SheetSurvey survey) {
    if (!nextCell()) {
      return false;
    }
    int index = record.shortAt(0);
    row.start(index, survey.isHidden(index));
    addTo(row);
    while (nextCell()) {
      if (record.shortAt(0) != index) {
        record.stepBack();
        break;
      }
      addTo(row);
    }
    return true;
  }

  private boolean nextCell() {
    while (pass.next()) {
      if (RecordIds.isCell(record.id())) {
        return true;
      }
    }
    return false;
  }

  private void addTo(SheetRow row) {
    int column = checked(row, record.shortAt(2));
    if (RecordIds.isBiff2Cell(record.id()) || (biff2 && record.id() == RecordIds.FORMULA)) {
      addBiff2Cell(row, column, styles.ofBiff2Cell(record.byteAt(4), record.byteAt(5)));
    } else {
      addCell(row, column, styles.ofXf(record.shortAt(4)));
    }
    if (row.textBytes() > textBytes.most()) {
      throw textBytes.exceeded(record.place().cell(row.index(), column));
    }
  }

  private void addBiff2Cell(SheetRow row, int column, int style) {
    switch (record.id()) {
      case RecordIds.BIFF2_INTEGER -> row.addNumber(column, style, record.shortAt(BIFF2_VALUE_AT));
      case RecordIds.BIFF2_NUMBER -> row.addNumber(column, style, record.doubleAt(BIFF2_VALUE_AT));
      case RecordIds.BIFF2_LABEL -> row.addText(column, style, texts.biff2At(BIFF2_VALUE_AT));
      case RecordIds.BIFF2_BOOL_ERR -> addBooleanOrError(row, column, style, BIFF2_VALUE_AT);
      default -> addFormulaResult(row, column, style, BIFF2_VALUE_AT);
    }
  }

  private void addCell(SheetRow row, int column, int style) {
    switch (record.id()) {
      case RecordIds.NUMBER -> row.addNumber(column, style, record.doubleAt(VALUE_AT));
      case RecordIds.RK ->
          row.addNumber(column, style, RKUtil.decodeNumber(record.intAt(VALUE_AT)));
      case RecordIds.MUL_RK -> addNumbers(row, column);
      case RecordIds.LABEL_SST -> row.addSharedText(column, style, record.intAt(VALUE_AT));
      case RecordIds.LABEL, RecordIds.RSTRING -> row.addText(column, style, texts.at(VALUE_AT));
      case RecordIds.BOOL_ERR -> addBooleanOrError(row, column, style, VALUE_AT);
      default -> addFormulaResult(row, column, style, VALUE_AT);
    }
  }

  /** The record's length gives the count: the last column, stated at its end, adds nothing. */
  private void addNumbers(SheetRow row, int firstColumn) {
    int column = firstColumn;
    int at = 4;
    do {
      double value = RKUtil.decodeNumber(record.intAt(at + 2));
      row.addNumber(checked(row, column++), styles.ofXf(record.shortAt(at)), value);
      at += BYTES_PER_RK_CELL;
    } while (at + BYTES_PER_RK_CELL <= record.length());
  }

  private void addBooleanOrError(SheetRow row, int column, int style, int at) {
    int value = record.byteAt(at);
    // Some writers give the value two bytes, and so move the flag.
    boolean isError =
        record.byteOrZeroAt(at + 1) != 0
            || (record.length() == at + 3 && record.byteAt(at + 2) != 0);
    if (isError) {
      row.addError(column, style, ErrorCodes.text(value));
    } else {
      row.addBoolean(column, style, value != 0);
    }
  }

  private void addFormulaResult(SheetRow row, int column, int style, int at) {
    if (record.shortAt(at + 6) != NO_NUMBER) {
      row.addNumber(column, style, record.doubleAt(at));
      row.markResult(column);
      return;
    }
    int value = record.byteAt(at + 2);
    switch (record.byteAt(at)) {
      case TEXT_RESULT -> addTextResult(row, column, style);
      case BOOLEAN_RESULT -> row.addBoolean(column, style, value != 0);
      case ERROR_RESULT -> row.addError(column, style, ErrorCodes.text(value));
      case EMPTY_RESULT -> row.addText(column, style, "");
      default -> row.addUncalculated(column, style);
    }
  }

  /** The text follows in a record of its own, after those of a shared, array or table formula. */
  private void addTextResult(SheetRow row, int column, int style) {
    while (pass.next()) {
      if (RecordIds.isString(record.id())) {
        row.addText(
            column, style, record.id() == RecordIds.STRING ? texts.at(0) : texts.biff2At(0));
        return;
      }
      if (RecordIds.isCell(record.id())) {
        record.stepBack();
        break;
      }
    }
    row.addUncalculated(column, style);
  }

  /**
   * Some writers go past the format's 256 columns. Their cells are kept as far as any grid goes.
   */
  private int checked(SheetRow row, int column) {
    if (column >= CellAddress.MAX_COLUMNS) {
      throw record.place().cell(row.index(), column).damaged("the cell lies past the last column");
    }
    return column;
  }
}
