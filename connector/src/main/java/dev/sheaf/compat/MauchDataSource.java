package dev.sheaf.compat;

/** {@code format("dev.mauch.spark.excel")}, spark-excel's later name for the same source. */
public final class MauchDataSource extends CrealyticsDataSource {
  public MauchDataSource() {
    super("dev.mauch.spark.excel");
  }
}
