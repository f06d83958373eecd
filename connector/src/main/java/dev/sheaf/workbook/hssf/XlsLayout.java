package dev.sheaf.workbook.hssf;

import dev.sheaf.options.FileExtension;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.write.SheetLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.record.AutoFilterInfoRecord;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.DimensionsRecord;
import org.apache.poi.hssf.record.DrawingRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.NameRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.WindowTwoRecord;
import org.apache.poi.hssf.record.aggregates.ColumnInfoRecordsAggregate;
import org.apache.poi.hssf.record.aggregates.MergedCellsTable;
import org.apache.poi.hssf.record.aggregates.RowRecordsAggregate;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.formula.ptg.Area3DPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** What a sheet has besides the values of its cells: widths, panes, the filter and the like. */
final class XlsLayout implements SheetLayout {
  private static final int WIDTH_UNITS = 256;

  /** FILTERMODE, AUTOFILTERINFO, AUTOFILTER, AUTOFILTER12 and SORT. */
  private static final Set<Integer> FILTERING = Set.of(0x9B, 0x9D, 0x9E, 0x87E, 0x90);

  /** CODENAME, by which macros know the sheet, and SHEETEXT, which has the tab's colour. */
  private static final Set<Integer> IDENTITY = Set.of(0x1BA, 0x862);

  private final HSSFSheet sheet;
  private final InternalWorkbook globals;
  private final int index;
  private final ReadContext context;

  XlsLayout(HSSFSheet sheet, ReadContext context) {
    this.context = context;
    this.sheet = sheet;
    globals = sheet.getWorkbook().getInternalWorkbook();
    index = sheet.getWorkbook().getSheetIndex(sheet);
  }

  /** Empties the sheet where it stands. Were it removed, other sheets' formulas would lose it. */
  void clear() {
    List<Row> rows = new ArrayList<>();
    sheet.forEach(rows::add);
    for (Row row : rows) {
      for (Cell cell : row) {
        if (cell.isPartOfArrayFormulaGroup()) {
          sheet.removeArrayFormula(cell);
        }
      }
      sheet.removeRow(row);
    }
    for (int merge = sheet.getNumMergedRegions() - 1; merge >= 0; merge--) {
      sheet.removeMergedRegion(merge);
    }
    sheet.createFreezePane(0, 0);
    sheet.getSheet().setTopRow((short) 0);
    sheet.getSheet().setLeftCol((short) 0);
    ColumnInfoRecordsAggregate columns = columns();
    for (int column = 0; column < FileExtension.XLS.columns(); column++) {
      if (columns.findColumnInfo(column) != null) {
        columns.setColumn(
            column,
            (short) XlsStyles.DEFAULT,
            (sheet.getDefaultColumnWidth() + 1) * WIDTH_UNITS,
            0,
            false,
            false);
      }
    }
    dropObjectsAndRules();
  }

  /**
   * Drawings, comments, links, tables and rules follow the cells. Charts nest their own records.
   */
  private void dropObjectsAndRules() {
    List<RecordBase> records = sheet.getSheet().getRecords();
    List<RecordBase> kept = new ArrayList<>();
    boolean isPastCells = false;
    int depth = 0;
    for (RecordBase record : records) {
      int id = record instanceof org.apache.poi.hssf.record.Record single ? single.getSid() : -1;
      depth += id == BOFRecord.sid ? 1 : 0;
      if (depth <= 1
          && (isPastCells ? isFrame(record) || IDENTITY.contains(id) : !FILTERING.contains(id))) {
        kept.add(record);
      }
      depth -= id == EOFRecord.sid ? 1 : 0;
      isPastCells |= record instanceof RowRecordsAggregate;
    }
    records.clear();
    records.addAll(kept);
  }

  private static boolean isFrame(RecordBase record) {
    return record instanceof WindowTwoRecord
        || record instanceof DimensionsRecord
        || record instanceof MergedCellsTable
        || record instanceof EOFRecord;
  }

  private ColumnInfoRecordsAggregate columns() {
    return sheet.getSheet().getRecords().stream()
        .filter(ColumnInfoRecordsAggregate.class::isInstance)
        .map(ColumnInfoRecordsAggregate.class::cast)
        .reduce((first, second) -> second)
        .orElseGet(ColumnInfoRecordsAggregate::new);
  }

  /** A column may also have a record for its style alone, and is then about as wide as the rest. */
  @Override
  public boolean hasChosenWidth(int column) {
    return Math.abs(sheet.getColumnWidth(column) - sheet.getDefaultColumnWidth() * WIDTH_UNITS)
        > WIDTH_UNITS;
  }

  @Override
  public void widen(int column, double width) {
    if (width * WIDTH_UNITS > sheet.getColumnWidth(column)) {
      sheet.setColumnWidth(column, (int) (width * WIDTH_UNITS));
    }
  }

  @Override
  public void freezeThrough(int row) {
    if (sheet.getPaneInformation() == null) {
      sheet.createFreezePane(0, row + 1);
    }
  }

  @Override
  public Optional<CellRange> filter() {
    NameRecord name = filterName();
    if (name != null
        && has(AutoFilterInfoRecord.sid)
        && name.getNameDefinition().length == 1
        && name.getNameDefinition()[0] instanceof Area3DPtg area) {
      return Optional.of(
          new CellRange(
              area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn()));
    }
    return Optional.empty();
  }

  /**
   * A filter's buttons are drawings. To add them POI rewrites those that the sheet has, which can
   * break its charts, and it needs a cell to the right of each button and one below.
   */
  private boolean canTakeFilter(CellRange cells) {
    return !has(DrawingRecord.sid)
        && cells.lastColumn() < FileExtension.XLS.columns() - 1
        && cells.firstRow() < FileExtension.XLS.rows() - 1
        && canBeNamed();
  }

  /**
   * POI cannot refer to a sheet in a workbook whose references all lead to add-ins or other files.
   */
  private boolean canBeNamed() {
    try {
      globals.checkExternSheet(index);
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }

  @Override
  public void addFilter(CellRange cells) {
    if (!canTakeFilter(cells)) {
      context
          .warnings()
          .add(
              "headers without a filter",
              () ->
                  context.place().sheet(sheet.getSheetName())
                      + ": the header has no filter. In an xls none can be added beside charts,"
                      + " pictures or comments, in the last column or row, or where the workbook"
                      + " refers only to other files. Add it in Excel, or use xlsx.");
      return;
    }
    sheet.setAutoFilter(
        new CellRangeAddress(
            cells.firstRow(), cells.lastRow(), cells.firstColumn(), cells.lastColumn()));
    // POI puts the sheet's position where its number in that table belongs.
    moveFilter(cells);
  }

  @Override
  public void moveFilter(CellRange cells) {
    NameRecord name = Objects.requireNonNull(filterName());
    name.setHidden(true);
    name.setNameDefinition(
        new Ptg[] {
          new Area3DPtg(
              cells.firstRow(),
              cells.lastRow(),
              cells.firstColumn(),
              cells.lastColumn(),
              false,
              false,
              false,
              false,
              globals.checkExternSheet(index))
        });
  }

  private @Nullable NameRecord filterName() {
    return globals.getNumNames() == 0
        ? null
        : globals.getSpecificBuiltinRecord(NameRecord.BUILTIN_FILTER_DB, index + 1);
  }

  private boolean has(short id) {
    return sheet.getSheet().findFirstRecordLocBySid(id) >= 0;
  }

  @Override
  public Optional<CellRange> mergeWithin(CellRange cells) {
    return sheet.getMergedRegions().stream()
        .map(
            merge ->
                new CellRange(
                    merge.getFirstRow(),
                    merge.getFirstColumn(),
                    merge.getLastRow(),
                    merge.getLastColumn()))
        .filter(cells::overlaps)
        .findFirst();
  }
}
