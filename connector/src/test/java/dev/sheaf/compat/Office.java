package dev.sheaf.compat;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Writes as a job for HadoopOffice does. */
final class Office {
  static final String FORMAT = "org.zuinnote.spark.office.excel";
  static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  static final String XLS = "application/vnd.ms-excel";

  private Office() {}

  /** A frame of one cell a row, each given as {@code value|comment|formula|address|sheet}. */
  static Dataset<Row> cells(String... cells) {
    return spark()
        .createDataFrame(
            Stream.of(cells)
                .map(cell -> RowFactory.create((Object) cell.split("\\|", -1)))
                .toList(),
            StructType.fromDDL("cell array<string>"))
        .coalesce(1);
  }

  /** Writes a new folder in {@code home}, and returns its one file. */
  static Path write(Dataset<Row> frame, Path home, String... namesAndValues) throws IOException {
    Path folder = home.resolve(UUID.randomUUID().toString());
    var writer = frame.write().format(FORMAT);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      writer = writer.option(namesAndValues[i], namesAndValues[i + 1]);
    }
    writer.save(folder.toString());
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> parts =
          files.filter(file -> file.getFileName().toString().startsWith("part-")).toList();
      assertThat(parts).hasSize(1);
      return parts.get(0);
    }
  }

  /** The rows of the first sheet, as Sheaf's own dialect reads them. */
  static List<String> read(Path file, String... namesAndValues) {
    return rows(excel(namesAndValues).option("header", "false").load(file.toString()));
  }

  /**
   * Makes a PKCS12 keystore, with the password {@code changeit}, and a key under the alias {@code
   * signer}.
   */
  static Path signingKeys(Path file, String algorithm) throws IOException, InterruptedException {
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-genkeypair",
                "-keyalg",
                algorithm,
                "-alias",
                "signer",
                "-dname",
                "CN=" + algorithm,
                "-storepass",
                "changeit",
                "-keystore",
                file.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    assertThat(keytool.waitFor()).as(said).isZero();
    return file;
  }
}
