package dev.sheaf.spark.read;

import dev.sheaf.spark.bridge.ListedFile;
import java.util.List;
import org.apache.spark.sql.connector.read.InputPartition;

/** What one task reads. */
record FilesPartition(List<FilePart> parts) implements InputPartition {
  static FilesPartition of(List<ListedFile> files) {
    return new FilesPartition(files.stream().map(FilePart::whole).toList());
  }
}
