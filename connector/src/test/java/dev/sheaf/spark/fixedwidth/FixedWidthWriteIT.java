package dev.sheaf.spark.fixedwidth;

import static dev.sheaf.spark.fixedwidth.FixedWidthReadIT.fixed;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixedWidthWriteIT {
  @TempDir Path folder;

  private static DataFrameWriter<Row> writing(String query, String widths) {
    return spark()
        .sql(query)
        .coalesce(1)
        .write()
        .format("fixedwidth")
        .option("fixedWidths", widths)
        .mode("overwrite");
  }

  private byte[] written() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return Files.readAllBytes(
          files
              .filter(file -> file.getFileName().toString().startsWith("part-"))
              .findFirst()
              .orElseThrow());
    }
  }

  @Test
  void padsByCharacters() throws IOException {
    writing("select * from values (1, '😀é', 1.50), (null, null, null) t(id, name, cost)", "3,5,4")
        .option("lineSep", "\r\n")
        .save(folder.toString());
    assertThat(new String(written(), StandardCharsets.UTF_8))
        .isEqualTo("id name cost\r\n1  😀é   1.50\r\n            \r\n");
    assertThat(rows(fixed("fixedWidths", "3,5,4").load(folder.toString())))
        .containsExactly("1|😀é|1.50", "null|null|null");
  }

  @Test
  void everyTypeReadsBack() {
    String query =
        """
        select * from values
          (1y, -9223372036854775807L, 0.1f, 1.2345678901234567e-300d, 12345678901234567890.123, true, date'0001-01-01',
           timestamp'2024-10-27 01:30:00.123456Z', timestamp_ntz'2024-03-31 02:30:00', interval '-1 01:02:03.5' day to second, '007'),
          (-1y, 0L, float('nan'), double('-inf'), -0.5, false, date'2024-02-29',
           timestamp'2024-10-27 00:30:00Z', timestamp_ntz'1969-12-31 23:59:59.999999', interval '0 00:00:00.000001' day to second, '=1')\
        """;
    String widths = "5,21,5,24,25,6,11,33,27,17,5";
    for (String locale : List.of("en-US", "de-DE", "de-CH", "ar-EG")) {
      Map<String, String> options = Map.of("timeZone", "Europe/Berlin", "locale", locale);
      // Spark 3.5 lets intervals reach a table, but no source that takes over a save.
      try {
        writing(query, widths)
            .options(options)
            .option("path", folder.toString())
            .saveAsTable("every_type");
      } finally {
        spark().sql("drop table if exists every_type");
      }
      assertThat(
              rows(
                  fixed("fixedWidths", widths, "mode", "FAILFAST")
                      .options(options)
                      .schema(spark().sql(query).schema())
                      .load(folder.toString())))
          .as(locale)
          .isEqualTo(rows(spark().sql(query)));
    }
  }

  @Test
  void writesPatternsNullsAndCharsets() throws IOException {
    writing("select date'2024-03-04', int(null), 'é'", "9,3,2")
        .option("header", false)
        .option("dateFormat", "ddMMyyyy")
        .option("nullValue", "-")
        .option("charset", "IBM037")
        .save(folder.toString());
    assertThat(written()).isEqualTo("04032024 -  é \n".getBytes(Charset.forName("IBM037")));
  }

  @Test
  void sparksTextReaderOpensEachCodec() {
    for (String codec :
        List.of(
            "gzip",
            "bzip2",
            "deflate",
            "lz4",
            "snappy",
            "org.apache.hadoop.io.compress.GzipCodec")) {
      writing("select 1 a, 'x' b", "2,2").option("codec", codec).save(folder.toString());
      assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".txt"));
      assertThat(rows(spark().read().text(folder.toString()))).containsExactly("a b ", "1 x ");
      assertThat(rows(fixed().load(folder.toString()))).containsExactly("1|x");
    }
  }

  @Test
  void refusesValuesThatWouldNotReadBack() {
    Map.of(
            "'a', 'toolong'", "\"toolong\" in column \"b\" has 7 characters, but its field has 3",
            "'a', 'x\\ny'", "in column \"b\" holds a line break",
            "'a', 'x\\r'", "in column \"b\" holds a line break",
            "'#1', 'x'", "in column \"a\" would make its line a comment",
            "'a', '日'", "in column \"b\" has a character that ISO-8859-1 lacks")
        .forEach(
            (values, message) ->
                assertThat(
                        failure(
                            () ->
                                writing("select * from values (" + values + ") t(a, b)", "3,3")
                                    .option("charset", "latin1")
                                    .save(folder.toString())))
                    .contains("row 1 of part-", message));
  }

  @Test
  void aWriteThatCannotWorkFailsBeforeOldDataIsDeleted() {
    String path = folder.toString();
    writing("select 1 a", "2").save(path);
    assertThat(failure(() -> writing("select 1 a, 2 b", "2").save(path)))
        .contains("a width for each of the columns [a, b]");
    assertThat(
            failure(
                () -> spark().range(1).write().format("fixedwidth").mode("overwrite").save(path)))
        .contains("needs the option fixedWidths");
    assertThat(failure(() -> writing("select 1 long", "2").save(path)))
        .contains("the header", "has 4 characters");
    assertThat(failure(() -> writing("select array(1) a", "2").save(path)))
        .contains("\"a\" is array<int>");
    assertThat(failure(() -> writing("select 1 a", "2").option("codec", "zip").save(path)))
        .contains("gzip, bzip2");
    assertThat(rows(fixed().load(path))).containsExactly("1");
  }

  @Test
  void anOverwriteThatFailsOnAValueLeavesTheOldData() {
    String path = folder.toString();
    writing("select 'old' a, 1 p", "3").partitionBy("p").save(path);
    String[] before = folder.toFile().list();
    assertThat(
            failure(
                () -> writing("select * from values ('new'), ('toolong') t(a)", "3").save(path)))
        .contains(folder.getFileName() + ", row 2 of part-");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
    assertThat(rows(fixed().load(path))).containsExactly("old|1");
  }

  @Test
  void anOverwriteMayReadWhatItReplaces() {
    String path = folder.toString();
    writing("select 'old' a, 1 p", "3").partitionBy("p").save(path);
    spark().sql("create temporary view replaced using fixedwidth options (path '" + path + "')");
    try {
      writing("select upper(a) a, 2 p from replaced", "3").partitionBy("p").save(path);
    } finally {
      spark().sql("drop view replaced");
    }
    assertThat(folder.toFile().list((parent, name) -> !name.endsWith(".crc")))
        .containsExactlyInAnyOrder("p=2", "_SUCCESS");
    assertThat(rows(fixed().load(path))).containsExactly("OLD|2");
  }

  @Test
  void anOverwriteReplacesAFileByAFolder() throws IOException {
    String path = Files.writeString(folder.resolve("out"), "a\nold\n").toString();
    assertThat(failure(() -> writing("select 'toolong' a", "3").save(path))).contains("toolong");
    assertThat(rows(fixed().load(path))).containsExactly("old");
    writing("select 'new' a", "3").save(path);
    assertThat(rows(fixed().load(path))).containsExactly("new");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void theOtherSaveModesAreSparks() {
    String path = folder.toString();
    writing("select id a, id p from range(2)", "1").partitionBy("p").save(path);
    writing("select 7 a, 1 p", "1")
        .partitionBy("p")
        .option("partitionOverwriteMode", "DYNAMIC") // Spark misreads "dynamic" in Turkish.
        .save(path);
    writing("select 8 a, 2 p", "1").partitionBy("p").mode("append").save(path);
    writing("select 9 a", "1").mode("ignore").save(path);
    assertThat(failure(() -> writing("select 9 a", "1").mode("error").save(path)))
        .contains("already exists");
    assertThat(rows(spark().sql("select * from fixedwidth.`" + path + "`")))
        .containsExactlyInAnyOrder("0|0", "7|1", "8|2");
  }

  @Test
  void partitionsAndTablesWork() {
    writing("select id, id % 2 p from range(4)", "3").partitionBy("p").save(folder.toString());
    assertThat(rows(fixed().load(folder.toString()).where("p = 1"))).containsExactly("1|1", "3|1");
    try {
      spark()
          .sql(
              "create table fixed using fixedwidth options (fixedWidths '3,5') partitioned by (p)"
                  + " as select 1 id, 'a' name, 7 p");
      spark().sql("insert into fixed values (2, 'b c', 8)");
      spark().sql("insert overwrite fixed partition (p = 7) values (3, 'd')");
      assertThat(
              rows(
                  spark().sql("select *, _metadata.file_name like '%.txt' from fixed order by id")))
          .containsExactly("2|b c|8|true", "3|d|7|true");
    } finally {
      spark().sql("drop table if exists fixed");
    }
  }

  /** The writer's methods for text options do not link from Spark 3.5 to 4, so none is used. */
  @Test
  void streamsReadAndWrite() throws Exception {
    String in = folder.resolve("in").toString();
    String out = folder.resolve("out").toString();
    writing("select 1 a, 'x' b", "2,2").save(in);
    SparkSession session = spark().newSession();
    session.conf().set("spark.sql.streaming.checkpointLocation", folder + "/state");
    session
        .readStream()
        .format("fixedwidth")
        .schema("a int, b string")
        .load(in)
        .selectExpr("concat(b, a) c")
        .writeStream()
        .format("fixedwidth")
        .option("fixedWidths", 4)
        .trigger(Trigger.AvailableNow())
        .start(out)
        .awaitTermination();
    assertThat(rows(spark().read().text(out))).containsExactly("c   ", "x1  ");
  }
}
