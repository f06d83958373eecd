package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** A format for which an empty file is damage. Spark's V1 scan passes over such files. */
public interface RefusesEmptyFiles {
  /** Fails, or warns that the files are skipped. */
  void refuse(SparkSession spark, Options options, List<ListedFile> emptyFiles);
}
