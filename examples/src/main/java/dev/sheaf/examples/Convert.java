package dev.sheaf.examples;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;

/** Converts a table between Excel, CSV and Parquet. The result is always one file. */
final class Convert implements Example {
  @Override
  public String name() {
    return "convert";
  }

  @Override
  public String parameters() {
    return "IN OUT [option=value ...]";
  }

  @Override
  public int requiredArguments() {
    return 2;
  }

  @Override
  public String summary() {
    return "Convert between Excel, CSV and Parquet. in.NAME and out.NAME give an option to one"
        + " side.";
  }

  @Override
  public void run(SparkSession spark, Path scratch, List<String> arguments) throws IOException {
    FileKind from = FileKind.of(arguments.get(0));
    FileKind to = FileKind.of(arguments.get(1));
    ConvertOptions options =
        ConvertOptions.of(CommandLine.options(arguments.subList(2, arguments.size())), from, to);
    Path out = Path.of(arguments.get(1)).toAbsolutePath();
    if (Files.isDirectory(out)) {
      throw new IllegalArgumentException(out + " is a folder. Give another name.");
    }
    if (Files.exists(out) && !options.overwrites()) {
      throw new IllegalArgumentException(
          out + " exists. Give another name, or add overwrite=true.");
    }

    String in = CommandLine.path(arguments.get(0));
    Dataset<Row> table =
        switch (from) {
          case EXCEL -> spark.read().format("excel").options(options.read()).load(in);
          case CSV -> Csv.read(spark, in, options.read());
          case PARQUET -> spark.read().options(options.read()).parquet(in);
        };

    if (to == FileKind.EXCEL) {
      table
          .write()
          .format("excel")
          .options(options.write())
          .mode(options.overwrites() ? SaveMode.Overwrite : SaveMode.ErrorIfExists)
          .save(out.toString());
    } else {
      DataFrameWriter<Row> writer = table.coalesce(1).write();
      writer =
          to == FileKind.CSV
              ? writer.format("csv").options(Csv.COMMON_OPTIONS)
              : writer.format("parquet");
      saveAsOneFile(writer.options(options.write()), out, options.overwrites());
    }
    System.out.println("Wrote " + out);
  }

  /** Spark's formats write a folder. It is made beside the target, so that the move is a rename. */
  private static void saveAsOneFile(DataFrameWriter<Row> writer, Path out, boolean overwrites)
      throws IOException {
    Path folder = Files.createDirectories(out.resolveSibling(".convert-" + UUID.randomUUID()));
    try {
      writer.option("maxRecordsPerFile", 0).mode(SaveMode.Append).save(folder.toString());
      try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, "part-*")) {
        Path part = parts.iterator().next();
        if (overwrites) {
          Files.move(part, out, StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.move(part, out);
        }
      }
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }
}
