package dev.sheaf.spark.fixedwidth;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixedWidthReadIT {
  private static final String FRUIT =
      """
      56 apple     TRUE 0.56
      45 pear      FALSE1.34
      34 raspberry TRUE 2.43
      34 plum      TRUE 1.31
      53 cherry    TRUE 1.4
      23 orange    FALSE2.34
      56 persimmon FALSE23.2
      """;
  private static final String HEADER = "valname      availcost\n";
  private static final String SCHEMA = "val int, name string, avail string, cost double";
  private static final String SHORT_LINES =
      FRUIT.replace("FALSE1.34", "").replace("TRUE 1.31", "TRUE");

  @TempDir Path folder;

  static DataFrameReader fixed(String... namesAndValues) {
    return excel(namesAndValues).format("fixedwidth");
  }

  private static DataFrameReader fruit(String... namesAndValues) {
    return fixed(namesAndValues).option("fixedWidths", "3,10,5,4");
  }

  private String file(String text) throws IOException {
    return file(text.getBytes(StandardCharsets.UTF_8), ".txt");
  }

  private String file(byte[] bytes, String extension) throws IOException {
    return Files.write(Files.createTempFile(folder, "t", extension), bytes).toString();
  }

  @Test
  void readsSparkFixedwidthsSamples() throws IOException {
    for (Dataset<Row> frame :
        List.of(
            fruit("useHeader", "false").schema(SCHEMA).load(file(FRUIT)),
            fruit().schema(SCHEMA).load(file(HEADER + FRUIT)),
            fruit("useHeader", "false")
                .schema(SCHEMA)
                .load(file(FRUIT.replace("0.56", "0.56 and more"))),
            fruit("useHeader", "false").schema(SCHEMA).load(file(FRUIT.replace("23.2", "23"))),
            fruit("comment", "/")
                .schema(SCHEMA)
                .load(file("// fruit\n" + HEADER + FRUIT.replace("23 o", "/ aside\n23 o"))))) {
      assertThat(rows(frame)).hasSize(7).first().isEqualTo("56|apple|TRUE|0.56");
    }
    Dataset<Row> inferred = fruit("header", "false", "inferSchema", "true").load(file(FRUIT));
    assertThat(inferred.schema().catalogString())
        .isEqualTo("struct<C0:int,C1:string,C2:boolean,C3:double>");
    assertThat(rows(fruit().load(file(HEADER + FRUIT + HEADER))))
        .hasSize(8)
        .endsWith("val|name|avail|cost");
  }

  @Test
  void malformedLinesFollowTheMode() throws IOException {
    String path = file(SHORT_LINES);
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(fruit("header", "false").load(path)))
                        .hasSize(7)
                        .contains("45|pear|null|null")))
        .singleElement()
        .asString()
        .contains(".txt, line 2: the line ends after 13 characters", "2 malformed lines");
    assertThat(fruit("header", "false", "mode", "DROPMALFORMED").load(path).count()).isEqualTo(5);
    assertThat(
            failure(
                () ->
                    fruit("header", "false", "mode", "FAILFAST").schema(SCHEMA).load(path).count()))
        .contains("line 2", "mode=PERMISSIVE");
    String overflow = file(HEADER + FRUIT.replace("0.56", "0.567"));
    assertThat(failure(() -> fruit("mode", "FAILFAST").load(overflow).count()))
        .contains("line 2: the line has \"7\" past its last field");
  }

  @Test
  void aBadValueIsNullWithAWarningUnlessTheModeSaysOtherwise() throws IOException {
    String path = file(HEADER + FRUIT.replace("2.43", "oops"));
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(fruit().schema(SCHEMA).load(path)))
                        .contains("34|raspberry|TRUE|null")))
        .singleElement()
        .asString()
        .contains("line 4, characters 19-22: \"oops\" is not a valid double");
    assertThat(failure(() -> fruit("mode", "FAILFAST").schema(SCHEMA).load(path).count()))
        .contains("line 4");
    assertThat(fruit("mode", "DROPMALFORMED").schema(SCHEMA).load(path).count()).isEqualTo(6);
  }

  @Test
  void theCorruptRecordIsTheLineItself() throws IOException {
    String path = file(HEADER + "1  a\n" + FRUIT.repeat(500) + "x  b         TRUE 1\n");
    assertThat(
            rows(
                fruit()
                    .schema(SCHEMA + ", _corrupt_record string")
                    .load(path)
                    .select("_corrupt_record")
                    .na()
                    .drop()))
        .containsExactly("1  a", "x  b         TRUE 1");
  }

  @Test
  void splitsChangeNeitherRowsNorTypes() throws IOException {
    String path =
        file(HEADER + FRUIT.replace("pear", "pèár").repeat(20) + "1.5梨         TRUE oops\n");
    List<String> whole = rows(fruit("inferSchema", "true").load(path));
    with(
        "spark.sql.files.maxPartitionBytes",
        "500",
        () -> {
          Dataset<Row> split = fruit("inferSchema", "true").load(path);
          assertThat(split.javaRDD().getNumPartitions()).isGreaterThan(5);
          assertThat(rows(split)).hasSize(141).isEqualTo(whole);
          assertThat(
                  failure(
                      () ->
                          fruit("mode", "FAILFAST")
                              .schema("val double, name string, avail string, cost double")
                              .load(path)
                              .count()))
              .contains("the line at byte " + (23 + 20 * 162) + ", characters 19-22");
        });
  }

  @Test
  void findsWidthsAndSaysSo() throws IOException {
    String path =
        file("id  customer       amount\n 1  Customer 001     1.50\n22  Customer 002  1200.00\n");
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(fixed().load(path)))
                        .containsExactly("1|Customer 001|1.50", "22|Customer 002|1200.00")))
        .singleElement()
        .asString()
        .contains("fixedWidths=4,14,7");
    assertThat(failure(() -> fixed("header", "false").schema("a int, b string").load(path).count()))
        .contains("the schema has 2 columns", "fixedWidths");
  }

  @Test
  void valuesBelowTheSampleMayGrowIntoTheGaps() throws IOException {
    String path =
        file(
            "name     n\n"
                + "ab       1\n".repeat(10_000)
                + "abcdef 123\nab       12345\nabcdefghi1\n");
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(fixed("mode", "DROPMALFORMED").load(path).where("n > 1")))
                        .containsExactly("abcdef|123", "ab|12345")))
        .anyMatch(
            warning -> warning.contains("line 10004: the line has text in the blank columns"));
  }

  @Test
  void warnsOfWhatMayBeMisread() throws IOException {
    Map<String, String> warningByFile =
        Map.of(
            file(HEADER + FRUIT + "#1 fig       TRUE 1\n"),
                "line 9: the line is skipped as a comment",
            file("#  name      ok   cost\n" + FRUIT),
                "line 1: the line is skipped as a comment, though it fits",
            file("Fruit\n" + HEADER + FRUIT), "line 1: this is read as the header",
            file(HEADER + "1  pèche    TRUE 1.25\n"), "line 2: the line fits fixedWidths in bytes",
            file(HEADER + "1\tlong-named fruit\t1\n"), "line 2: a tab counts",
            file(
                    (HEADER + "1  pèche     TRUE 1.25\n").getBytes(StandardCharsets.ISO_8859_1),
                    ".txt"),
                "line 2: some bytes are no character in UTF-8");
    warningByFile.forEach(
        (path, warning) ->
            assertThat(Logs.warnings(() -> rows(fruit().load(path))))
                .anyMatch(each -> each.contains(warning)));
  }

  @Test
  void optionsOfTextApply() throws IOException {
    String path = file("d          v   s   \n03/04/2024 n/a  x  \n");
    assertThat(
            rows(
                fixed(
                        "fixedWidths",
                        "[11, 4, 4]",
                        "dateFormat",
                        "dd/MM/yyyy",
                        "nullValue",
                        "n/a",
                        "ignoreLeadingWhiteSpace",
                        "false")
                    .schema("d date, v int, s string")
                    .load(path)))
        .containsExactly("2024-04-03|null| x");
    assertThat(
            rows(
                fixed("fixedWidths", "11,4,4", "ignoreTrailingWhiteSpace", "false")
                    .load(path)
                    .select("s")))
        .containsExactly("x  ");
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(
                            fixed("fixedWidths", "11,4,4", "skipFooterRows", "1", "comnent", "/")
                                .load(path)
                                .count())
                        .isOne()))
        .hasSize(2)
        .anyMatch(each -> each.contains("'skipFooterRows' is ignored"))
        .anyMatch(each -> each.contains("Did you mean 'comment'"));
    assertThat(failure(() -> fixed("fixedWidths", "3,0").load(path)))
        .contains("fixedWidths", "3,10,5,4");
    assertThat(failure(() -> fruit("maxTextBytes", "10").load(path)))
        .contains("line 1", "maxTextBytes");
  }

  @Test
  void filesCombineByNameAndMayBeEmpty() throws IOException {
    String empty = file("");
    assertThat(
            rows(
                fixed()
                    .load(file("a  b\n1  2\n"), file("b     a\n4     3\n"), file("a  b\n"), empty)
                    .select("a", "b")))
        .containsExactlyInAnyOrder("1|2", "3|4");
    assertThat(fixed().load(empty).columns()).isEmpty();
  }

  @Test
  void gzipIsReadWholeAndNeverPassesCutOff() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write((HEADER + FRUIT.repeat(1000)).getBytes(StandardCharsets.UTF_16));
    }
    byte[] bytes = packed.toByteArray();
    String sound = file(bytes, ".gz");
    String cut = file(Arrays.copyOf(bytes, bytes.length - 40), ".gz");
    with(
        "spark.sql.files.maxPartitionBytes",
        "100",
        () -> assertThat(fruit().load(sound).count()).isEqualTo(7000));
    assertThat(failure(() -> fruit().load(cut).count())).contains(cut, "does not decompress");
    assertThat(fruit("ignoreCorruptFiles", "true").load(sound, cut).count()).isEqualTo(7000);
    String unnamed = file(bytes, ".txt");
    assertThat(failure(() -> fruit().load(unnamed))).contains(".gz");
  }
}
