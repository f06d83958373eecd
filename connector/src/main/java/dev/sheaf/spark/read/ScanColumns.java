package dev.sheaf.spark.read;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The columns of a scan.
 *
 * @param data those that come from the workbooks
 * @param partitions those that come from {@code key=value} folders
 * @param output those that the query needs, which may include {@code _metadata}
 */
public record ScanColumns(StructType data, StructType partitions, StructType output)
    implements Serializable {
  private static final int ROW_BYTES = 8;

  /** An array is given with all its structs' fields, though Spark may ask for only some. */
  ScanColumns withOutput(StructType required) {
    StructField[] fields =
        Stream.of(required.fields())
            .map(
                field ->
                    field.dataType() instanceof ArrayType
                        ? data.fields()[data.fieldIndex(field.name())]
                        : field)
            .toArray(StructField[]::new);
    return new ScanColumns(data, partitions, new StructType(fields));
  }

  /** The data columns in the output. */
  Set<String> selected() {
    Set<String> names = new HashSet<>(List.of(output.fieldNames()));
    names.retainAll(new HashSet<>(List.of(data.fieldNames())));
    names.removeAll(new HashSet<>(List.of(partitions.fieldNames())));
    return names;
  }

  /** The part of a row's size that the output takes. Even a row of no columns takes room. */
  double shareOfRow() {
    return (double) (ROW_BYTES + output.defaultSize())
        / (ROW_BYTES + data.defaultSize() + partitions.defaultSize());
  }
}
