package dev.sheaf.spark.read;

import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.table.SheetReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** Lays out a scan's output: the sheet's vectors, partition values and {@code _metadata}. */
final class OutputBatch {
  private final ColumnarBatch batch;
  private final Map<Integer, ConstantColumnVector> partitionVectors = new HashMap<>();
  private final FileMetadata.Vectors metadata;

  OutputBatch(ScanColumns columns, SheetReader sheets) {
    metadata = new FileMetadata.Vectors(sheets);
    Set<String> selected = columns.selected();
    List<String> partitions = List.of(columns.partitions().fieldNames());
    List<ColumnVector> vectors = new ArrayList<>();
    for (StructField field : columns.output().fields()) {
      if (selected.contains(field.name())) {
        vectors.add(sheets.vector(field.name()));
      } else if (partitions.contains(field.name())) {
        ConstantColumnVector vector = new ConstantColumnVector(sheets.capacity(), field.dataType());
        partitionVectors.put(partitions.indexOf(field.name()), vector);
        vectors.add(vector);
      } else if (field.name().startsWith(BatchFormat.METADATA_PREFIX)) {
        vectors.add(metadata.field(field.name().substring(BatchFormat.METADATA_PREFIX.length())));
      } else {
        vectors.add(metadata.struct((StructType) field.dataType()));
      }
    }
    batch = new ColumnarBatch(vectors.toArray(ColumnVector[]::new));
  }

  ColumnarBatch batch() {
    return batch;
  }

  void startFile(ListedFile file) {
    partitionVectors.forEach(
        (index, vector) -> Tasks.setConstant(vector, file.partitionValues(), index));
    metadata.startFile(file);
  }

  void startSheet(String name) {
    metadata.startSheet(name);
  }
}
