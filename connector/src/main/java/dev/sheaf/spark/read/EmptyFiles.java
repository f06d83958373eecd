package dev.sheaf.spark.read;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.support.Log;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Warnings;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Spark's V1 routes pass over empty files without showing them to a reader. */
public final class EmptyFiles {
  private EmptyFiles() {}

  /** Fails by the first one's name, or warns of each if the options say to skip damaged files. */
  public static void refuse(SparkSession spark, Options options, List<ListedFile> files) {
    FileAccess access = FileAccess.of(spark, options, BookOpener.WORKBOOKS);
    Warnings skipped = new Warnings();
    for (ListedFile file : files) {
      access.skipOrThrow(
          file, Place.ofFile(file.path().toString()).damaged("the file is empty"), skipped);
    }
    Log.warn(skipped.drain());
  }
}
