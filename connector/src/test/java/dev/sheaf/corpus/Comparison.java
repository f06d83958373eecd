package dev.sheaf.corpus;

import com.fasterxml.jackson.databind.JsonNode;
import dev.sheaf.testing.Sparks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Reads every worksheet of one file through Spark, and lists how it differs from the expected. */
final class Comparison {

  private final CorpusFile file;
  private final CorpusFile.Expected expected;
  private final List<String> differences = new ArrayList<>();

  /** 1-based, as in the expected files. */
  private record Position(int row, int column) {}

  private Comparison(CorpusFile file) {
    this.file = file;
    expected = file.expected();
  }

  static List<String> differences(CorpusFile file) {
    Comparison comparison = new Comparison(file);
    try {
      comparison.compareSheets();
    } catch (Exception e) {
      // Spark throws checked exceptions without declaring them.
      comparison.differences.add(e.toString());
    }
    return comparison.differences;
  }

  private void compareSheets() {
    List<String> wanted = new ArrayList<>();
    for (JsonNode sheet : expected.workbook().get("sheets")) {
      wanted.add(
          wanted.size()
              + "|"
              + sheet.get("name").asText()
              + "|"
              + sheet.get("visibility").asText());
      compareCells(sheet.get("name").asText());
    }
    List<String> listed =
        Sparks.rows(
            load("operation", "listSheets").select("sheetIndex", "sheetName", "visibility"));
    if (!listed.equals(wanted)) {
      differences.add("the sheets are " + listed + ", not " + wanted);
    }
  }

  private void compareCells(String sheet) {
    Map<Position, String> found = read(sheet);
    boolean date1904 = expected.workbook().get("date1904").asBoolean();
    for (JsonNode cell : expected.cells()) {
      if (cell.get("sheet").asText().equals(sheet)) {
        String text = found.remove(new Position(cell.get("row").asInt(), cell.get("col").asInt()));
        if (!ExpectedText.matches(cell, date1904, text)) {
          differences.add(cell + " reads as " + text);
        }
      }
    }
    found.forEach(
        (position, text) -> differences.add(sheet + " " + position + " is not empty: " + text));
  }

  private Map<Position, String> read(String sheet) {
    Dataset<Row> frame =
        load(
            "sheet", sheet, "header", "false", "dataAddress", "A1", "columnNameOfRowNumber", "row");
    Map<Position, String> cells = new LinkedHashMap<>();
    for (Row row : frame.collectAsList()) {
      for (int column = 1; column < row.length(); column++) {
        if (!row.isNullAt(column)) {
          Position position = new Position(row.getInt(0) + 1, column);
          if (cells.put(position, row.getString(column)) != null) {
            differences.add(sheet + " " + position + " comes twice");
          }
        }
      }
    }
    return cells;
  }

  private Dataset<Row> load(String... options) {
    DataFrameReader reader = Sparks.excel(options);
    JsonNode password = expected.workbook().get("password");
    return (password.isNull() ? reader : reader.option("workbookPassword", password.asText()))
        .load(file.path().toString());
  }
}
