package dev.sheaf.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;

/** Gives one row per worksheet, without opening it. */
final class SheetLister implements SheetReader {
  static final StructType SCHEMA =
      new StructType()
          .add("sheetIndex", DataTypes.LongType)
          .add("sheetName", DataTypes.StringType)
          .add("visibility", DataTypes.StringType)
          .add("file", DataTypes.StringType);

  private final OnHeapColumnVector[] vectors = OnHeapColumnVector.allocateColumns(1, SCHEMA);
  private final ConstantColumnVector noRow = new ConstantColumnVector(1, DataTypes.IntegerType);
  private final Map<Sheet, Integer> indexes = new HashMap<>();
  private int rowsLeft;

  SheetLister() {
    noRow.setNull();
  }

  @Override
  public List<Area> areasOf(Workbook book, Place file) {
    indexes.clear();
    book.worksheets().forEach(sheet -> indexes.put(sheet, indexes.size()));
    return book.worksheets().stream().map(sheet -> new Area(sheet, CellRange.WHOLE_SHEET)).toList();
  }

  @Override
  public void open(Workbook book, Area area, ReadContext context) {
    Stream.of(vectors).forEach(OnHeapColumnVector::reset);
    vectors[0].putLong(0, requireNonNull(indexes.get(area.sheet())));
    vectors[1].putByteArray(0, area.sheet().name().getBytes(UTF_8));
    vectors[2].putByteArray(0, area.sheet().visibility().toString().getBytes(UTF_8));
    vectors[3].putByteArray(0, context.place().file().getBytes(UTF_8));
    rowsLeft = 1;
  }

  @Override
  public int fill(int mostRows) {
    int rows = rowsLeft;
    rowsLeft = 0;
    return rows;
  }

  @Override
  public ColumnVector vector(String name) {
    return vectors[SCHEMA.fieldIndex(name)];
  }

  @Override
  public ColumnVector sheetRows() {
    return noRow;
  }

  @Override
  public int capacity() {
    return 1;
  }

  @Override
  public long badCells() {
    return 0;
  }

  @Override
  public void closeSheet() {
    rowsLeft = 0;
  }
}
