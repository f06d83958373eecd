package dev.sheaf.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.examples.Page.Snippet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.script.ScriptException;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/**
 * A test per page of the manual, named after it. Each makes the files that the page's snippets
 * speak of, runs the snippets in order, and checks what came of them.
 */
class SnippetsIT {
  private static final Path HERE = Path.of("").toAbsolutePath();

  private static SparkSession spark;
  private static SnippetRunner runner;

  private Page page;

  @BeforeAll
  static void start(@TempDir Path scratch) throws ScriptException {
    assertThat(HERE)
        .as("the working folder, which is emptied")
        .endsWith(Path.of("target/snippets"));
    spark = Examples.startSpark(scratch);
    runner = new SnippetRunner(scratch);
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @BeforeEach
  void turnToThePage(TestInfo test) throws IOException {
    page = new Page(test.getDisplayName());
    FileUtils.cleanDirectory(HERE.toFile());
    spark = spark.newSession();
    SparkSession.setActiveSession(spark);
  }

  @Test
  @DisplayName("README.md")
  void readme() throws Exception {
    SampleWorkbook.write(spark, Path.of("orders.xlsx"));
    write("VALUES ('2023-12'), ('2024-01'), ('2024-02') AS t(month)")
        .partitionBy("month")
        .save("reports/all.xlsx");

    runner.run(page);

    assertThat(rows(runner.scala("orders")).get(0)).startsWith("1001|2024-03-04|Café Lumière");
    assertThat(rows(runner.scala("months"))).containsExactly("2024-01", "2024-02");
    assertThat(rows(runner.scala("sheets"))).singleElement().asString().startsWith("0|Orders|");
    assertThat(sheets("by-country.xlsx")).containsExactly("Brazil", "France", "Germany", "Kenya");
    assertThat(Files.readAllLines(Path.of("summary.csv"))).hasSize(5);
  }

  @Test
  @DisplayName("docs/reading.md")
  void reading() throws Exception {
    write("SELECT 'Ada' AS customer, 12.5 AS amount, DATE '2024-03-04' AS day")
        .option("sheet", "Sales")
        .save("reports/2024/march.xlsx");

    assertThat(rows(runner.run(page).get(0))).containsExactly("2024-03-04|Ada|12.50");
  }

  @Test
  @DisplayName("docs/writing.md")
  void writing() throws Exception {
    write("SELECT 'Acme' AS company").option("sheet", "Data").save("letterhead.xlsx");
    write("SELECT 7 AS id").option("sheet", "March").save("sales.xlsx");
    runner.scala("val df = spark.sql(\"VALUES ('East', 2023), ('West', 2024) t(region, year)\")");

    runner.run(page);

    assertThat(rows(excel().load("orders.xlsx"))).containsExactly("East|2023", "West|2024");
    assertThat(sheets("regions.xlsx")).containsExactly("East", "West");
    assertThat(rows(excel().load("orders/year=2024"))).containsExactly("West");
    assertThat(rows(excel().option("operation", "readCells").load("letter.xlsx").select("address")))
        .startsWith("A1", "A2", "B4");
    assertThat(rows(excel().option("dataAddress", "Orders").load("march.xlsx")))
        .containsExactly("7");
    assertThat(rows(spark.read().parquet("sales.parquet"))).containsExactly("7");
  }

  @Test
  @DisplayName("docs/sql.md")
  void sql() throws Exception {
    for (String file : List.of("reports/march.xlsx", "orders.xlsx", "books/shop.xlsx")) {
      SampleWorkbook.write(spark, Path.of(file));
    }

    assertThat(rows(runner.run(page).get(0))).hasSize(7);

    assertThat(rows(spark.sql("SELECT id FROM sales WHERE country = 'Brazil'")))
        .containsExactly("1003");
    assertThat(rows(excel().option("sheet", "By country").load("books/report.xlsx")))
        .containsExactlyInAnyOrder("Brazil|1", "France|2", "Germany|2", "Kenya|2");
  }

  @Test
  @DisplayName("docs/streaming.md")
  void streaming() throws Exception {
    SampleWorkbook.write(spark, Path.of("inbox/monday.xlsx"));

    runner.run(page);

    assertThat(rows(excel().load("out"))).hasSize(7).startsWith("1001|2024-03-04|Café Lumière");
  }

  @Test
  @DisplayName("docs/formulas.md")
  void formulas() throws Exception {
    writeUncalculatedYellowFormula(Path.of("report.xlsx"));

    List<Object> results = runner.run(page);

    assertThat(rows(results.get(0))).containsExactly("42");
    assertThat(rows(results.get(1))).containsExactly("Data|A2|=6*7|null");
  }

  @Test
  @DisplayName("docs/fixed-width.md")
  void fixedWidth() throws Exception {
    Files.writeString(Path.of("fruit.txt"), snippet("text"));
    Files.writeString(Path.of("bytes.txt"), "id name      cost\n12 pêche    0.80\n");
    Files.writeString(Path.of("old.txt"), "/ prices\n56 apple     TRUE 0.56\n45\n");
    runner.scala(
        "val (path, schema) = (\"old.txt\", \"id int, name string, ok boolean, cost double\")");

    List<Object> results = runner.run(page);

    assertThat(rows(spark.read().format("fixedwidth").option("fixedWidths", "5,20,8").load("out")))
        .containsExactly("56|apple|0.56", "45|pear|1.34");
    assertThat(spark.table("fruit").columns()).containsExactly("id", "name", "day");
    assertThat(rows(results.get(2))).containsExactly("pêche");
    assertThat(rows(results.get(3))).containsExactly("56|apple|true|0.56");
  }

  @Test
  @DisplayName("docs/limits.md")
  void limits() throws Exception {
    write("SELECT * FROM range(3)").partitionBy("id").save("orders.xlsx");

    runner.run(page);

    assertThatThrownBy(() -> excel().option("maxSheets", 2).load("orders.xlsx"))
        .hasMessageEndingWith(snippet("text").strip().replace("file:/data", ""));
  }

  @Test
  @DisplayName("docs/deployment.md")
  void deployment() throws Exception {
    runner.run(page);

    String version = System.getProperty("sheaf.version");
    assertThat(Files.readString(Page.ROOT.resolve("examples/pom.xml")))
        .containsIgnoringWhitespaces(
            snippet("xml").replace(version, "${project.version}").replace("</dependency>", ""));
  }

  @Test
  @DisplayName("docs/migration/spark-excel.md")
  void sparkExcel() throws Exception {
    write("SELECT 7 AS id").option("dataAddress", "Data!B3").save("in.xlsx");

    List<Object> results = runner.run(page);

    assertThat(rows(excel().load("out.xlsx"))).containsExactly("7");
    assertThat(results.get(1)).hasToString("List(Data)");
  }

  @Test
  @DisplayName("docs/migration/timehsw.md")
  void timehsw() throws Exception {
    write("SELECT * FROM range(2)").partitionBy("id").save("in.xlsx");

    assertThat(rows(runner.run(page).get(0))).containsExactly("1.0");
  }

  @Test
  @DisplayName("docs/migration/hadoopoffice.md")
  void hadoopOffice() throws Exception {
    write("SELECT 7 AS id").save("sales.xlsx");
    runner.scala("val (path, options) = (\"sales.xlsx\", Map(\"read.header.read\" -> \"true\"))");

    List<Object> results = runner.run(page);

    assertThat(rows(results.get(0))).containsExactly("7");
    assertThat(rows(results.get(1))).singleElement().asString().contains("[7,,,A2,Sheet1]");
  }

  @Test
  @DisplayName("docs/migration/hadoopoffice-writing.md")
  void hadoopOfficeWriting() throws Exception {
    runner.run(page);

    Dataset<Row> cells = excel().option("operation", "readCells").load("out");
    assertThat(rows(cells.select("address", "value", "comment")))
        .containsExactly("A1|2|null", "B1|4|Doubled");
  }

  @Test
  @DisplayName("docs/migration/input-format.md")
  void inputFormat() throws Exception {
    write("SELECT 'tea' AS item, 2.5 AS price").option("sheet", "Prices").save("books/a.xlsx");

    runner.run(page);

    assertThat(rows(spark.read().text("prices"))).containsExactly("item\tprice", "tea\t2.5");
  }

  private String snippet(String language) {
    return page.snippets().stream()
        .filter(snippet -> snippet.language().equals(language))
        .map(Snippet::text)
        .findFirst()
        .orElseThrow();
  }

  private static DataFrameReader excel() {
    return spark.read().format("excel");
  }

  private static DataFrameWriter<Row> write(String query) {
    return spark.sql(query).write().format("excel");
  }

  private static List<String> sheets(String file) {
    return rows(excel().option("operation", "listSheets").load(file).select("sheetName"));
  }

  private static List<String> rows(Object frame) {
    return ((Dataset<?>) frame)
        .toDF().collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  /** Sheaf itself writes neither a fill nor a formula without its result. */
  private static void writeUncalculatedYellowFormula(Path file) throws IOException {
    String types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    String links =
        "<Relationships"
            + " xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>%s</Relationships>";
    String link = "<Relationship Id='%1$s' Type='" + types + "/%1$s' Target='%1$s.xml'/>";
    Map<String, String> parts =
        Map.of(
            "_rels/.rels",
            links.formatted(link.formatted("officeDocument")),
            "_rels/officeDocument.xml.rels",
            links.formatted(link.formatted("worksheet") + link.formatted("styles")),
            "officeDocument.xml",
            """
            <workbook %s xmlns:r='%s'>
            <sheets><sheet name='Data' sheetId='1' r:id='worksheet'/></sheets></workbook>
            """
                .formatted(main, types),
            "styles.xml",
            """
            <styleSheet %s><fills><fill><patternFill patternType='none'/></fill>
            <fill><patternFill patternType='solid'><fgColor rgb='FFFFFF00'/></patternFill></fill></fills>
            <cellXfs><xf fillId='0'/><xf fillId='1'/></cellXfs></styleSheet>
            """
                .formatted(main),
            "worksheet.xml",
            """
            <worksheet %s><sheetData><row><c t='inlineStr'><is><t>answer</t></is></c></row>
            <row><c s='1'><f>6*7</f></c></row></sheetData></worksheet>
            """
                .formatted(main));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
  }
}
