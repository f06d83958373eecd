package dev.sheaf.compat;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** What the tests of the old format names share. */
final class Books {
  private Books() {}

  static DataFrameReader v2(String... options) {
    return excel(options).option("dialect", "spark-excel");
  }

  static DataFrameReader v1(String... options) {
    return excel(options).format("com.crealytics.spark.excel");
  }

  /** The schema, then the rows. */
  static List<String> table(Dataset<Row> frame) {
    return Stream.concat(
            Stream.of(frame.schema().catalogString().replaceAll("^struct<|>$", "")),
            rows(frame).stream())
        .toList();
  }

  static String inCorpus(String name) {
    Path file = Path.of(System.getProperty("sheaf.corpus", ""), "spark-excel", name);
    assumeTrue(Files.exists(file), "the corpus is absent");
    return file.toString();
  }

  static String encrypted(Xlsx book, String password, Path file)
      throws IOException, GeneralSecurityException {
    Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
    encryptor.confirmPassword(password);
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      try (OutputStream content = encryptor.getDataStream(container)) {
        content.write(book.bytes());
      }
      container.writeFilesystem(out);
    }
    return file.toString();
  }

  /** Each cell as POI shows it, after its sheet and address. */
  static List<String> cells(Path file, @Nullable String password) throws IOException {
    List<String> cells = new ArrayList<>();
    DataFormatter formatter = new DataFormatter(Locale.US);
    try (Workbook book = WorkbookFactory.create(file.toFile(), password, true)) {
      for (Sheet sheet : book) {
        sheet.forEach(
            row ->
                row.forEach(
                    cell ->
                        cells.add(
                            sheet.getSheetName()
                                + "!"
                                + cell.getAddress()
                                + "="
                                + formatter.formatCellValue(cell))));
      }
    }
    return cells;
  }

  static Path onlyPart(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> parts =
          files.filter(file -> file.getFileName().toString().startsWith("part-")).toList();
      assertThat(parts).hasSize(1);
      return parts.get(0);
    }
  }
}
