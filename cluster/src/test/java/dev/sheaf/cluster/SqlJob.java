package dev.sheaf.cluster;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Runs statements on a Hive metastore, and reports the rows of each under its text. */
public final class SqlJob {
  private SqlJob() {}

  public static void main(String[] arguments) throws IOException {
    Report report = new Report();
    try (SparkSession spark = SparkSession.builder().enableHiveSupport().getOrCreate()) {
      for (String statement : List.of(arguments).subList(1, arguments.length)) {
        report.add(statement, () -> Report.rows(spark.sql(statement)));
      }
    }
    report.save(arguments[0]);
  }
}
