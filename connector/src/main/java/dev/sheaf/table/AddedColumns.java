package dev.sheaf.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.SheetRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The columns of a batch that come from no cell: row number, sheet name and corrupt record. */
final class AddedColumns {
  private final Map<String, ColumnVector> vectors = new HashMap<>();
  private final WritableColumnVector sheetRows;
  private final ConstantColumnVector sheetName;
  private @Nullable WritableColumnVector rowNumbers;
  private @Nullable WritableColumnVector corruptRecords;
  private @Nullable CorruptRecords records;
  private long textBytes;

  AddedColumns(List<StructField> selected, TableSchema roles, int capacity) {
    sheetRows = new OnHeapColumnVector(capacity, DataTypes.IntegerType);
    sheetName = new ConstantColumnVector(capacity, DataTypes.StringType);
    for (StructField field : selected) {
      if (roles.isSheet(field)) {
        vectors.put(field.name(), sheetName);
      } else if (roles.isRowNumber(field)) {
        rowNumbers = new OnHeapColumnVector(capacity, field.dataType());
        vectors.put(field.name(), rowNumbers);
      } else if (roles.isCorruptRecord(field)) {
        corruptRecords = new OnHeapColumnVector(capacity, field.dataType());
        vectors.put(field.name(), corruptRecords);
      }
    }
  }

  Map<String, ColumnVector> vectors() {
    return vectors;
  }

  ColumnVector sheetRows() {
    return sheetRows;
  }

  boolean takesCorruptRecords() {
    return corruptRecords != null;
  }

  long textBytes() {
    return textBytes;
  }

  void startSheet(String name, CorruptRecords ofSheet) {
    records = ofSheet;
    sheetName.setUtf8String(UTF8String.fromString(name));
  }

  void startBatch() {
    textBytes = 0;
    if (corruptRecords != null) {
      corruptRecords.reset();
    }
  }

  void put(int at, SheetRow row, boolean hasBadCells) {
    int rowIndex = row.index();
    sheetRows.putInt(at, rowIndex + 1);
    if (rowNumbers != null && rowNumbers.dataType().equals(DataTypes.LongType)) {
      rowNumbers.putLong(at, rowIndex);
    } else if (rowNumbers != null) {
      rowNumbers.putInt(at, rowIndex);
    }

    if (corruptRecords != null && records != null) {
      putRecord(corruptRecords, at, records.of(row, hasBadCells));
    }
  }

  private void putRecord(WritableColumnVector vector, int at, @Nullable String text) {
    if (text == null) {
      vector.putNull(at);
    } else {
      byte[] bytes = text.getBytes(UTF_8);
      vector.putByteArray(at, bytes);
      textBytes += bytes.length;
    }
  }
}
