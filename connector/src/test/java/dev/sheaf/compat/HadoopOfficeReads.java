package dev.sheaf.compat;

import static dev.sheaf.testing.Sparks.spark;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.Sparks;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Reads through HadoopOffice's format name, and makes workbooks with POI. */
final class HadoopOfficeReads {
  static final String FORMAT = "org.zuinnote.spark.office.excel";
  static final String SIMPLE = "read.spark.simpleMode=true";
  static final String HEADER = "read.header.read=true";

  private HadoopOfficeReads() {}

  /** Options are given as {@code name=value}. */
  static Dataset<Row> read(Path file, String... options) {
    DataFrameReader reader = spark().read().format(FORMAT);
    for (String option : options) {
      int mark = option.indexOf('=');
      reader = reader.option(option.substring(0, mark), option.substring(mark + 1));
    }
    return reader.load(file.toString());
  }

  /** One field of the structs, joined by commas for each row. */
  static List<String> field(String name, Dataset<Row> frame) {
    return Sparks.rows(frame.selectExpr("array_join(rows." + name + ", ',')"));
  }

  static List<String> values(Path file, String... options) {
    return field("formattedValue", read(file, options));
  }

  static String types(Dataset<Row> frame) {
    return frame.schema().catalogString().replaceAll("^struct<|>$", "");
  }

  /** Skips the test if the corpus is absent. */
  static Path corpus(String name) {
    Path root = Path.of(System.getProperty("sheaf.corpus", "absent"));
    assumeTrue(Files.isDirectory(root.resolve("hadoopoffice")), "needs the corpus");
    Path file = root.resolve("hadoopoffice").resolve(name);
    return Files.exists(file) ? file : root.resolve("spark-hadoopoffice-ds").resolve(name);
  }

  static Path book(Path file, Consumer<Workbook> content) throws IOException {
    Files.createDirectories(file.getParent());
    try (Workbook book =
            file.toString().endsWith(".xls") ? new HSSFWorkbook() : new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      content.accept(book);
      book.write(out);
    }
    return file;
  }

  /**
   * Cells are parted by {@code |}: numbers, formulas, text after an apostrophe or any other text.
   */
  static Sheet sheet(Workbook book, String name, String... rows) {
    Sheet sheet = book.createSheet(name);
    for (int row = 0; row < rows.length; row++) {
      var cells = sheet.createRow(row);
      String[] texts = rows[row].split("\\|", -1);
      for (int column = 0; column < texts.length; column++) {
        if (!texts[column].isEmpty()) {
          fill(cells.createCell(column), texts[column]);
        }
      }
    }
    return sheet;
  }

  private static void fill(Cell cell, String text) {
    if (text.startsWith("=")) {
      cell.setCellFormula(text.substring(1));
      cell.setCellValue(-1);
    } else if (text.matches("-?[0-9.]+")) {
      cell.setCellValue(Double.parseDouble(text));
    } else {
      cell.setCellValue(text.replaceFirst("^'", ""));
    }
  }
}
