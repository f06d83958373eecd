package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.with;
import static dev.sheaf.testing.Xlsx.error;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.testing.Xlsx.Formatted;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Text, inference and conversion. Two of the three runs have a JVM zone and locale with traps. */
class ValuesIT {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 4);

  @TempDir Path folder;

  private String column(Object... cells) {
    return Xlsx.of(
            Stream.concat(Stream.of("ID"), Stream.of(cells))
                .map(cell -> new Object[] {cell})
                .toArray(Object[][]::new))
        .save(folder.resolve("book.xlsx"));
  }

  @Test
  void cellsBecomeTheirValueText() {
    String file =
        column(
            12,
            0.1 + 0.2,
            1.2345678901234e13,
            true,
            DAY,
            DAY.atTime(13, 5),
            new Formatted(1.5, "[h]:mm"),
            new Formatted(0.25, "0%"),
            " é ");
    assertThat(rows(excel().load(file)))
        .containsExactly(
            "12",
            "0.3",
            "12345678901234",
            "TRUE",
            "2024-03-04",
            "2024-03-04 13:05:00",
            "36:00:00",
            "0.25",
            " é ");
  }

  static Stream<Arguments> inferred() {
    return Stream.of(
        arguments("int", row(1, error("#N/A"), " ", -2)),
        arguments("bigint", row(1, 3_000_000_000L)),
        arguments("double", row(1, 2.5)),
        arguments("double", row(1e19)),
        arguments("boolean", row(true, false)),
        arguments("date", row(DAY, DAY.atStartOfDay())),
        arguments("timestamp", row(DAY, DAY.atTime(1, 2))),
        arguments("string", row(new Formatted(0.5, "h:mm"))),
        arguments("string", row(1, "x")),
        arguments("string", row(1, DAY)),
        arguments("string", row(1, true)),
        arguments("string", row("007")));
  }

  @ParameterizedTest
  @MethodSource("inferred")
  void infers(String type, Object[] cells) {
    assertThat(excel("inferSchema", "true").load(column(cells)).schema().simpleString())
        .isEqualTo("struct<ID:" + type + ">");
  }

  @Test
  void inferenceHonoursPreferDateAndTheTimestampType() {
    String file = column(DAY);
    with(
        "spark.sql.timestampType",
        "TIMESTAMP_NTZ",
        () ->
            assertThat(rows(excel("inferSchema", "true", "preferDate", "false").load(file)))
                .containsExactly("2024-03-04T00:00"));
  }

  static Stream<Arguments> converted() {
    return Stream.of(
        arguments("tinyint", row(127, 128, -128, " 5 ", 1.5, true), "127 null -128 5 null null"),
        arguments("smallint", row(-32768, 32768), "-32768 null"),
        arguments("int", row(2147483647, 2147483648L, "1e3", "x"), "2147483647 null 1000 null"),
        arguments(
            "bigint",
            row(1234567890123450000L, 1e19, "9223372036854775807"),
            "1234567890123450000 null 9223372036854775807"),
        arguments("float", row(0.1, 1e39, 1e-60, "-Inf"), "0.1 null null -Infinity"),
        arguments("double", row(0.1 + 0.2, "NaN", "1.5", "1d"), "0.30000000000000004 NaN 1.5 null"),
        arguments(
            "decimal(5,2)",
            row(0.1 + 0.2, 999.99, 1000, 1.005, "-1.5"),
            "0.30 999.99 null 1.01 -1.50"),
        arguments(
            "decimal(30,3)",
            row(1.5, 1e20, "12345678901234567890.123"),
            "1.500 100000000000000000000.000 12345678901234567890.123"),
        arguments("boolean", row(true, "False", 1, 2, "maybe"), "true false true null null"),
        arguments(
            "date",
            row(DAY, 45355, 60, -1, "2024-03-04", "2024-02-30", LocalDate.of(2018, 11, 4)),
            "2024-03-04 2024-03-04 null null 2024-03-04 null 2018-11-04"),
        arguments(
            "timestamp",
            row(
                LocalDateTime.of(2024, 3, 31, 2, 30),
                "2024-03-04T10:00:00.123456+02:00",
                new Formatted(0.5, "h:mm")),
            "2024-03-31T02:30:00Z 2024-03-04T08:00:00.123456Z null"),
        arguments(
            "timestamp_ntz",
            row(LocalDateTime.of(2018, 11, 4, 0, 30), "2024-03-04 10:00"),
            "2018-11-04T00:30 2024-03-04T10:00"),
        arguments(
            "interval day to second",
            row(new Formatted(-1.5, "[h]:mm"), "25:00:01.5", DAY),
            "PT-36H PT25H1.5S null"),
        arguments("interval day", row(2, 2.5), "PT48H null"));
  }

  @ParameterizedTest
  @MethodSource("converted")
  void converts(String type, Object[] cells, String expected) {
    assertThat(String.join(" ", rows(excel().schema("id " + type).load(column(cells)))))
        .isEqualTo(expected);
  }

  @Test
  void whatAConversionLeavesOutIsReported() {
    assertThat(
            Logs.warnings(() -> rows(excel().schema("id decimal(5,1)").load(column(1.25, 1.35)))))
        .singleElement()
        .asString()
        .contains("Sheet1!A2", "1.25 is rounded to 1.3", "2 rounded decimals");
    assertThat(Logs.warnings(() -> rows(excel().schema("id date").load(column(DAY.atTime(1, 0))))))
        .singleElement()
        .asString()
        .contains("time of day is cut off");
  }

  @Test
  void timestampsAreInSparksZoneOrTheOptions() {
    String file =
        column(LocalDateTime.of(2024, 3, 31, 2, 30), LocalDateTime.of(2024, 10, 27, 2, 30));
    assertThat(
            Logs.warnings(
                () ->
                    with(
                        "spark.sql.session.timeZone",
                        "Europe/Berlin",
                        () ->
                            assertThat(rows(excel().schema("id timestamp").load(file)))
                                .containsExactly("2024-03-31T01:30:00Z", "2024-10-27T00:30:00Z"))))
        .singleElement()
        .asString()
        .contains("A2", "skipped");
    assertThat(rows(excel("timeZone", "+01:00").schema("id timestamp").load(file)))
        .contains("2024-10-27T01:30:00Z");
  }

  @Test
  void patternsReadDatesTypedAsText() {
    assertThat(
            rows(
                excel("dateFormat", "d MMMM yyyy", "locale", "fr")
                    .schema("id date")
                    .load(column("4 mars 2024", DAY))))
        .containsExactly("2024-03-04", "2024-03-04");
  }

  @Test
  void whatInferenceLeavesAsTextIsReportedOncePerRead() {
    for (int file = 0; file < 10; file++) {
      Xlsx.of(
              row("amount", "day"),
              row("1.5", "03/04/2024"),
              row(2, "13/04/2024"),
              row(file < 8 ? 3 : "n/a", DAY))
          .save(folder.resolve("book" + file + ".xlsx"));
    }
    assertThat(Logs.warnings(() -> rows(excel("inferSchema", "true").load(folder.toString()))))
        .satisfiesExactly(
            few ->
                assertThat(few)
                    .contains("Sheet1!A4", "28 numbers", "2 such cells", "nullValue=n/a"),
            dates -> assertThat(dates).contains("Sheet1!B2", "dateFormat=dd/MM/yyyy"));
    assertThat(
            rows(
                excel("inferSchema", "true", "nullValue", "n/a", "dateFormat", "dd/MM/yyyy")
                    .load(folder + "/book9.xlsx")))
        .containsExactly("1.5|2024-04-03", "2.0|2024-04-13", "null|2024-03-04");
  }

  @Test
  void ambiguousSeparatorsAreReportedAlsoUnderALimit() {
    String file = column("1,234", "5", "6");
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(excel().schema("id int").load(file).limit(1)))
                        .containsExactly("1234")))
        .singleElement()
        .asString()
        .contains("A2", "locale");
  }

  @Test
  void specialTexts() {
    String file = column("n/a", -999, " x ", "  ");
    assertThat(rows(excel("nullValue", "n/a", "ignoreLeadingWhiteSpace", "true").load(file)))
        .containsExactly("null", "-999", "x ", "null");
    assertThat(
            rows(
                excel(
                        "nullValue",
                        "-999",
                        "ignoreTrailingWhiteSpace",
                        "true",
                        "treatEmptyValuesAsNulls",
                        "false")
                    .load(file)))
        .containsExactly("n/a", "null", " x", "");
  }

  @Test
  void errorCellsAreNeverBad() {
    String file = column(error("#N/A"), error("#DIV/0!"));
    assertThat(rows(excel().load(file))).containsExactly("#N/A", "#DIV/0!");
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(excel("mode", "FAILFAST").schema("id int").load(file)))
                        .containsExactly("null", "null")))
        .singleElement()
        .asString()
        .contains("A2", "#N/A", "2 error cells");
    assertThat(rows(excel("useNullForErrorCells", "true").load(file)))
        .containsExactly("null", "null");
    assertThat(rows(excel("setErrorCellsToFallbackValues", "true").schema("id date").load(file)))
        .containsExactly("1970-01-01", "1970-01-01");
  }

  @Test
  void badOptionsAndTypesFailAtPlanning() {
    String file = column(1);
    assertThat(failure(() -> excel("mode", "lenient").load(file)))
        .contains("PERMISSIVE, DROPMALFORMED, FAILFAST");
    assertThat(failure(() -> excel().schema("id array<int>").load(file)))
        .contains("\"id\"", "array<int>");
    assertThat(Logs.warnings(() -> excel("infershema", "true").load(file)))
        .singleElement()
        .asString()
        .contains("Did you mean 'inferSchema'");
  }
}
