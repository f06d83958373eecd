package dev.sheaf.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A way to write the orders, and to read them back. */
enum Output {
  CSV(Tool.CSV, "a folder, gzipped", Map.of("header", "true", "compression", "gzip"), "csv"),
  FOLDER(Tool.SHEAF, "a folder", Map.of(), "folder"),
  FILE(Tool.SHEAF, "one file", Map.of(), "orders.xlsx"),
  PEER_FOLDER(Tool.SPARK_EXCEL, "a folder", Source.SPARK_EXCEL_AT_ITS_BEST, "peer");

  private final Tool tool;
  private final String title;
  private final String fileName;

  @SuppressWarnings("ImmutableEnumChecker") // Each is made by Map.of.
  private final Map<String, String> options;

  Output(Tool tool, String title, Map<String, String> options, String fileName) {
    this.tool = tool;
    this.title = title;
    this.options = options;
    this.fileName = fileName;
  }

  Tool tool() {
    return tool;
  }

  String title() {
    return title;
  }

  Path path() {
    return Jvm.root().resolve("benchmarks/target/written").resolve(fileName);
  }

  /** The check writes once more, and sums what it reads back. */
  Job job(Dataset<Row> orders, Sums sums) {
    String format = tool == Tool.CSV ? "csv" : "excel";
    String path = path().toString();
    Runnable write =
        () -> orders.write().format(format).options(options).mode("overwrite").save(path);
    return new Job(
        write,
        () -> {
          write.run();
          sums.check(
              path,
              orders
                  .sparkSession()
                  .read()
                  .format(format)
                  .options(options)
                  .schema(Layout.PLAIN.schema())
                  .load(path));
        });
  }
}
