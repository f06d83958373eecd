package dev.sheaf.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A way to write the orders, and to read them back. */
enum Output {
  CSV("Spark", "gzipped CSV", "csv", "csv", Map.of("header", "true", "compression", "gzip")),
  FOLDER("Sheaf", "a folder", "excel", "folder", Map.of()),
  FILE("Sheaf", "one file", "excel", "orders.xlsx", Map.of()),
  PEER_FOLDER("spark-excel 0.20.2", "a folder", "excel", "peer", SpeedCase.SPARK_EXCEL_AT_ITS_BEST);

  private final String writer;
  private final String title;
  private final String format;
  private final String fileName;

  @SuppressWarnings("ImmutableEnumChecker") // Each is made by Map.of.
  private final Map<String, String> options;

  Output(String writer, String title, String format, String fileName, Map<String, String> options) {
    this.writer = writer;
    this.title = title;
    this.format = format;
    this.fileName = fileName;
    this.options = options;
  }

  String writer() {
    return writer;
  }

  String title() {
    return title;
  }

  /** The check writes once more, and sums what it reads back. */
  Job job(Dataset<Row> orders, Sums sums) {
    String path = path().toString();
    Runnable write =
        () -> orders.write().format(format).options(options).mode("overwrite").save(path);
    return new Job(
        write,
        subject -> {
          write.run();
          sums.check(
              subject,
              orders
                  .sparkSession()
                  .read()
                  .format(format)
                  .options(options)
                  .schema(Order.SCHEMA)
                  .load(path));
        });
  }

  /** The size of what was last written, without checksum files. */
  long bytes() {
    File target = path().toFile();
    return target.isFile()
        ? target.length()
        : FileUtils.listFiles(target, null, false).stream()
            .filter(file -> !file.getName().startsWith("."))
            .mapToLong(File::length)
            .sum();
  }

  private Path path() {
    return Jvm.root().resolve("benchmarks/target/written").resolve(fileName);
  }
}
