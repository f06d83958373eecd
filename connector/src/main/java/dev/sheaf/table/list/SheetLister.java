package dev.sheaf.table.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.table.SheetReader;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import java.util.stream.Stream;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/**
 * Gives one row per worksheet, without opening it. It must be given all of a workbook's, in order.
 */
public final class SheetLister implements SheetReader {
  public static final StructType SCHEMA =
      new StructType()
          .add("sheetIndex", DataTypes.LongType)
          .add("sheetName", DataTypes.StringType)
          .add("visibility", DataTypes.StringType)
          .add("file", DataTypes.StringType);

  private final OnHeapColumnVector[] vectors = OnHeapColumnVector.allocateColumns(1, SCHEMA);
  private final ConstantColumnVector noRow = new ConstantColumnVector(1, DataTypes.IntegerType);
  private @Nullable Workbook listed;
  private int index;
  private int rowsLeft;

  public SheetLister() {
    noRow.setNull();
  }

  @Override
  public void check(Workbook book, Area area, ReadContext context) {}

  @Override
  public void open(Workbook book, Area area, ReadContext context) {
    Stream.of(vectors).forEach(OnHeapColumnVector::reset);
    index = book.equals(listed) ? index + 1 : 0;
    listed = book;
    vectors[0].putLong(0, index);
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
  public void closeSheet() {
    rowsLeft = 0;
  }
}
