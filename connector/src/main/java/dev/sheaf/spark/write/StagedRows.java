package dev.sheaf.spark.write;

import java.io.Serializable;
import java.util.List;
import javax.crypto.SecretKey;
import org.apache.spark.sql.connector.write.WriterCommitMessage;

/** Rows that a task leaves for the driver to put into one workbook. */
record StagedRows(List<Run> runs) implements WriterCommitMessage {
  /**
   * Consecutive rows for one sheet.
   *
   * @param file its name in the staging folder
   * @param secret the file's key, which is stored nowhere
   */
  record Run(PartitionKey key, String file, SecretKey secret, long start, long end)
      implements Serializable {}
}
