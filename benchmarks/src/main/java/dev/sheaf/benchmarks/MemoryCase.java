package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A row of the memory table. To add one, list it in {@link #ALL}.
 *
 * @param output where the rows are written, or null if they are only read
 */
record MemoryCase(String name, Function<Arguments, Workload> workload, @Nullable Output output) {
  static final List<MemoryCase> ALL =
      List.of(
          new MemoryCase("tenth", arguments -> Workload.orders(arguments.rows() / 10), null),
          new MemoryCase("rows", arguments -> Workload.orders(arguments.rows()), null),
          new MemoryCase(
              "strings", arguments -> ScatteredStrings.workload(arguments.stringMegabytes()), null),
          new MemoryCase("folder", arguments -> Workload.orders(arguments.rows()), Output.FOLDER),
          new MemoryCase("file", arguments -> Workload.orders(arguments.rows()), Output.FILE));

  String title(Workload source) {
    return source.title() + (output == null ? "" : ", written to " + output.title());
  }

  Job job(SparkSession spark, Workload source) {
    String path = source.file().toString();
    return output == null
        ? Job.reading(() -> spark.read().format("excel").load(path), source.sums())
        : output.job(spark.read().format("excel").schema(Order.SCHEMA).load(path), source.sums());
  }

  /** The size of the workbook that was written, or else of the one that was read. */
  long bytes(Workload source) throws IOException {
    return output == null ? Files.size(source.file()) : output.bytes();
  }

  static List<String> names() {
    return ALL.stream().map(MemoryCase::name).toList();
  }

  static MemoryCase named(String name) {
    return ALL.get(names().indexOf(name));
  }
}
