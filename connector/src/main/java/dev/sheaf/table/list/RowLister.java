package dev.sheaf.table.list;

import dev.sheaf.options.Options;
import dev.sheaf.table.find.CellWarnings;
import dev.sheaf.table.find.TableFinder;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.util.EnumSet;
import java.util.Set;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;

/** Gives one row per sheet row: an array with a struct for each cell, gaps kept in place. */
public final class RowLister extends WalkReader {
  private static final int BYTES_PER_FIELD = 9;
  private static final Utf8 EMPTY = new Utf8();

  private static final StructType CELL =
      new StructType()
          .add("formattedValue", DataTypes.StringType)
          .add("comment", DataTypes.StringType)
          .add("formula", DataTypes.StringType)
          .add("address", DataTypes.StringType, false)
          .add("sheetName", DataTypes.StringType, false);

  public static final StructType SCHEMA =
      new StructType().add("rows", DataTypes.createArrayType(CELL));

  private final OnHeapColumnVector arrays =
      new OnHeapColumnVector(CAPACITY, SCHEMA.fields()[0].dataType());

  /** Whether the walk stands on a cell that has not been given yet. */
  private boolean hasCell;

  private int firstColumn;
  private int nextRow;
  private int structs;
  private long bytes;

  public RowLister(Options options, Warnings warnings) {
    super(options, warnings);
  }

  @Override
  public void open(Workbook book, Area area, ReadContext context) {
    CellRange range = area.range();
    firstColumn = Math.max(0, range.firstColumn());
    long top = (long) Math.max(0, range.firstRow()) + TableFinder.headerRows(area, options);
    nextRow = (int) Math.min(Integer.MAX_VALUE, top);
    Area below =
        new Area(
            area.sheet(), new CellRange(nextRow, firstColumn, range.lastRow(), range.lastColumn()));
    Set<Detail> details = EnumSet.of(Detail.COMMENT, Detail.FORMULA);
    CellWalk started = startWalk(book, below, details, context);
    warnOfMissing(started, details, "empty");
    hasCell = started.next();
  }

  @Override
  public int fill(int mostRows) {
    arrays.reset();
    structs = 0;
    bytes = 0;
    int rows = 0;
    for (; walk != null && hasCell && rows < mostRows && bytes < MOST_BATCH_BYTES; rows++) {
      // A row that the file holds out of order is given where it stands.
      int row = Math.min(nextRow, walk.row());
      int start = structs;
      while (hasCell && walk.row() == row) {
        while (structs - start < walk.column() - firstColumn) {
          append(EMPTY, EMPTY, EMPTY, EMPTY, EMPTY);
        }
        append(walk);
        hasCell = walk.next();
      }
      arrays.putArray(rows, start, structs - start);
      sheetRows.putInt(rows, row + 1);
      nextRow = Math.max(nextRow, row + 1);
    }
    return rows;
  }

  private void append(CellWalk cell) {
    SheetRow source = cell.source();
    Utf8 text = EMPTY;
    if (source != null && source.isUncalculated(cell.cell())) {
      CellWarnings.uncalculated(warnings, source, cell.cell());
    } else if (source != null) {
      text = displayed.of(source, cell.cell());
    }
    String comment = cell.comment();
    Formula formula = cell.formula(place, warnings);
    append(
        text,
        comment == null ? EMPTY : Utf8.of(comment),
        formula == null ? EMPTY : Utf8.of(formula.text()),
        Utf8.of(CellAddress.of(cell.row(), cell.column())),
        sheet);
  }

  private void append(Utf8... fields) {
    WritableColumnVector cells = arrays.arrayData();
    cells.appendStruct(false);
    for (int field = 0; field < fields.length; field++) {
      Utf8 text = fields[field];
      cells.getChild(field).appendByteArray(text.bytes(), text.start(), text.length());
      bytes += BYTES_PER_FIELD + text.length();
    }
    structs++;
  }

  @Override
  public ColumnVector vector(String name) {
    return arrays;
  }
}
