package dev.sheaf.spark.read;

import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.table.SheetReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.catalog.MetadataColumn;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.types.UTF8String;

/** The hidden column {@code _metadata}: Spark's file fields, then the sheet and its 1-based row. */
public final class FileMetadata implements MetadataColumn {
  private static final StructType TYPE =
      new StructType()
          .add("file_path", DataTypes.StringType, false)
          .add("file_name", DataTypes.StringType, false)
          .add("file_size", DataTypes.LongType, false)
          .add("file_block_start", DataTypes.LongType, false)
          .add("file_block_length", DataTypes.LongType, false)
          .add("file_modification_time", DataTypes.TimestampType, false)
          .add("sheet", DataTypes.StringType, false)
          .add("row", DataTypes.IntegerType, true);

  public FileMetadata() {}

  /** The fields that Spark's own formats lack. */
  public static List<StructField> sheetFields() {
    return List.of(TYPE.apply("sheet"), TYPE.apply("row"));
  }

  @Override
  public String name() {
    return "_metadata";
  }

  @Override
  public DataType dataType() {
    return TYPE;
  }

  @Override
  public boolean isNullable() {
    return false;
  }

  /** The fields' values for one task. */
  static final class Vectors {
    private final SheetReader sheets;
    private final Map<String, ConstantColumnVector> constants = new HashMap<>();

    Vectors(SheetReader sheets) {
      this.sheets = sheets;
    }

    /** A vector of some of the fields, since Spark prunes those that a query does not use. */
    ColumnVector struct(StructType pruned) {
      List<ColumnVector> fields = Stream.of(pruned.fieldNames()).map(this::field).toList();
      return new ConstantColumnVector(sheets.capacity(), pruned) {
        @Override
        public ColumnVector getChild(int ordinal) {
          return fields.get(ordinal);
        }

        @Override
        public void close() {}
      };
    }

    ColumnVector field(String name) {
      return name.equals("row") ? sheets.sheetRows() : constant(name);
    }

    void startFile(ListedFile file) {
      // As in Spark's own formats: URL-encoded, and with no empty authority.
      String path = new org.apache.hadoop.fs.Path(file.path().toString()).toUri().toString();
      constant("file_path").setUtf8String(UTF8String.fromString(path));
      constant("file_name")
          .setUtf8String(UTF8String.fromString(path.substring(path.lastIndexOf('/') + 1)));
      constant("file_size").setLong(file.length());
      constant("file_block_start").setLong(0);
      constant("file_block_length").setLong(file.length());
      constant("file_modification_time").setLong(file.modifiedMillis() * 1000);
    }

    void startSheet(String name) {
      constant("sheet").setUtf8String(UTF8String.fromString(name));
    }

    private ConstantColumnVector constant(String name) {
      return constants.computeIfAbsent(
          name, field -> new ConstantColumnVector(sheets.capacity(), TYPE.apply(field).dataType()));
    }
  }
}
