package dev.sheaf.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.table.find.SheetTable;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/**
 * The columns of {@code addColorColumns}. A cursor of their own follows the table's, so that a read
 * without them pays nothing.
 */
final class ColorColumns {
  static final String SUFFIX = "_color";

  /** By the index of the field whose cells they describe. */
  private final Map<Integer, WritableColumnVector> byField = new HashMap<>();

  private final Map<String, ColumnVector> vectors = new HashMap<>();
  private final Map<Integer, Integer> columnOfField = new HashMap<>();
  private Supplier<DetailCursor> opener =
      () -> {
        throw new IllegalStateException("no sheet is open");
      };
  private @Nullable DetailCursor cursor;
  private int reached;

  ColorColumns(List<StructField> cellFields, Set<String> wanted, int capacity) {
    for (int field = 0; field < cellFields.size(); field++) {
      String name = cellFields.get(field).name() + SUFFIX;
      if (wanted.contains(name)) {
        WritableColumnVector vector = new OnHeapColumnVector(capacity, DataTypes.StringType);
        byField.put(field, vector);
        vectors.put(name, vector);
      }
    }
  }

  Map<String, ColumnVector> vectors() {
    return vectors;
  }

  /** {@code fields} is as {@link Binding#bind} gives it. */
  void startSheet(Workbook book, Sheet sheet, SheetTable table, int[] fields, Warnings warnings) {
    if (byField.isEmpty()) {
      return;
    }
    columnOfField.clear();
    for (int position = 0; position < fields.length; position++) {
      columnOfField.put(fields[position], table.firstColumn() + position);
    }
    opener = () -> book.open(sheet, Set.of(Detail.FILL));
    if (!rewind().missing().isEmpty()) {
      warnings.add(
          "sheets without colours",
          () ->
              table.place()
                  + ": this file's fill colours cannot be read, so the colour columns are null."
                  + " Save it as xlsx.");
    }
  }

  private DetailCursor rewind() {
    closeSheet();
    reached = -1;
    cursor = opener.get();
    return cursor;
  }

  void startBatch() {
    byField.values().forEach(WritableColumnVector::reset);
  }

  void put(int at, SheetRow row) {
    if (byField.isEmpty()) {
      return;
    }
    DetailCursor fills = row.size() == 0 ? null : moveTo(row.index());
    byField.forEach(
        (field, vector) -> {
          int column = columnOfField.getOrDefault(field, CellAddress.MAX_COLUMNS);
          int cell = row.firstCellFrom(column);
          if (fills == null || cell == row.size() || row.column(cell) != column) {
            vector.putNull(at);
          } else {
            String rgb = fills.fill(row.index(), column);
            vector.putByteArray(at, (rgb == null ? "" : "FF" + rgb).getBytes(UTF_8));
          }
        });
  }

  /**
   * The cursor at a row, or null if its fills are unknown. Only a faulty file makes it start over.
   */
  private @Nullable DetailCursor moveTo(int index) {
    DetailCursor fills = cursor == null || reached > index ? rewind() : cursor;
    while (reached != index) {
      SheetRow next = fills.next();
      if (next == null) {
        closeSheet();
        return null;
      }
      reached = next.index();
    }
    return fills.missing().isEmpty() ? fills : null;
  }

  void closeSheet() {
    if (cursor != null) {
      cursor.close();
      cursor = null;
    }
  }
}
