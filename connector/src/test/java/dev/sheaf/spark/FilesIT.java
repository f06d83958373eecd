package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Xlsx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Paths, partition folders, damaged files and how work is spread. */
class FilesIT {
  @TempDir Path folder;

  private String save(String name, Object value) {
    return Xlsx.of(row("v"), row(value)).save(folder.resolve(name));
  }

  private static Xlsx numbers(int count) {
    Object[][] rows = new Object[count + 1][];
    Arrays.setAll(rows, i -> i == 0 ? row("v") : row(i));
    return Xlsx.of(rows);
  }

  @Test
  void readsFoldersGlobsAndLists() throws IOException {
    String first = save("a 10:30.xlsx", 1);
    String second = save("b/b [final] 100%.xlsx", 2);
    save("b.xlsx", 2);
    save("sub/c.xlsm", 3);
    Files.writeString(folder.resolve("~$a.xlsx"), "owner");
    Files.createFile(folder.resolve("_SUCCESS"));
    assertThat(rows(excel().load(folder.toString()))).containsExactly("1", "2");
    assertThat(rows(excel().load(folder + "/sub/{c,z}*.xls?"))).containsExactly("3");
    assertThat(failure(() -> excel("operation", "listSheets").load(save("_x.xlsx", 1))))
        .contains("start with _");
    assertThat(rows(spark().read().format("sheaf").load(first, second))).containsExactly("1", "2");
    assertThat(
            rows(
                excel("recursiveFileLookup", "true", "pathGlobFilter", "*.xlsm")
                    .load(folder.toString())))
        .containsExactly("3");
    assertThat(failure(() -> excel("modifiedBefore", "2000-01-01T00:00:00").load(first)))
        .contains("No workbook was found");
    assertThat(failure(() -> excel().load(folder + "/none.xlsx"))).contains("PATH_NOT_FOUND");
  }

  @Test
  void partitionFoldersAreColumnsAndPrune() throws IOException {
    save("p=1/a.xlsx", "x");
    save("p=__HIVE_DEFAULT_PARTITION__/a.xlsx", "y");
    save("p=3/a.xlsx", "z");
    assertThat(rows(excel().load(folder.toString()))).containsExactly("x|1", "z|3", "y|null");
    Files.createFile(Files.createDirectories(folder.resolve("p=2")).resolve("empty.xlsx"));
    Dataset<Row> frame = excel().schema("p string, v string").load(folder.toString());
    assertThat(rows(frame.where("p % 2 = 1"))).containsExactly("x|1", "z|3");
    assertThat(failure(() -> frame.where("p = 2").count()))
        .contains("empty.xlsx", "the file is empty");
    assertThat(rows(excel("basePath", folder.toString()).load(folder + "/p=3")))
        .containsExactly("z|3");
  }

  @Test
  void aColumnNamedLikeAPartitionFolderIsNeitherLostNorShiftedInSilence() {
    Xlsx.of(row("Year", "a", "b"), row(1999, 2, 3)).save(folder.resolve("year=2024/a.xlsx"));
    String path = folder.toString();
    for (DataFrameReader reader : List.of(excel(), excel().schema("year int, a int, b int"))) {
      assertThat(
              Logs.warnings(() -> assertThat(rows(reader.load(path))).containsExactly("2|3|2024")))
          .singleElement()
          .asString()
          .contains("\"Year\"", "a partition folder", "not read");
    }
    assertThat(failure(() -> rows(excel().schema("year int, x int, y int").load(path))))
        .contains("would shift", "a partition folder");
    DataFrameReader renamed = excel("enforceSchema", "true").schema("own int, a int, b int");
    assertThat(
            Logs.warnings(
                () -> assertThat(rows(renamed.load(path))).containsExactly("1999|2|3|2024")))
        .isEmpty();
  }

  @Test
  void aColumnNamedLikeAnAddedOneNamesTheOption() {
    String file = Xlsx.of(row("a", "tab"), row(1, "x")).save(folder.resolve("a.xlsx"));
    assertThat(
            Logs.warnings(
                () ->
                    rows(excel("columnNameOfSheet", "tab").schema("a int, tab string").load(file))))
        .singleElement()
        .asString()
        .contains("\"tab\"", "columnNameOfSheet");
  }

  @Test
  void anAddressBesideTheDataWarns() {
    String file = save("a.xlsx", 1);
    assertThat(
            Logs.warnings(() -> assertThat(rows(excel("dataAddress", "D5").load(file))).isEmpty()))
        .singleElement()
        .asString()
        .contains("a.xlsx", "D5", "no columns");
  }

  @Test
  void fileMetadataMatchesSparksOwn() {
    String file = save("a b.xlsx", 1);
    String[] fields = {
      "input_file_name()",
      "_metadata.file_path",
      "_metadata.file_name",
      "_metadata.file_size",
      "_metadata.file_modification_time"
    };
    assertThat(rows(excel().load(file).selectExpr(fields)))
        .isEqualTo(rows(spark().read().format("binaryFile").load(file).selectExpr(fields)));
    assertThat(rows(excel().load(file).select("v", "_metadata.sheet", "_metadata.row")))
        .containsExactly("1|Sheet1|2");
    assertThat(rows(excel().load(file).select("_metadata")))
        .singleElement()
        .asString()
        .endsWith(",Sheet1,2]");
  }

  @Test
  void manyFilesAreInferredInAJobAndPacked() {
    IntStream.range(10, 50).forEach(i -> save(i + ".xlsx", i == 49 ? (Object) 0.5 : (Object) i));
    spark().sparkContext().setJobGroup("inference", "", false);
    Dataset<Row> frame = excel("inferSchema", "true").load(folder.toString());
    spark().sparkContext().clearJobGroup();
    assertThat(frame.schema().simpleString()).isEqualTo("struct<v:double>");
    assertThat(rows(frame)).hasSize(40).startsWith("10.0").endsWith("0.5");
    assertThat(frame.rdd().getNumPartitions()).isEqualTo(2);
    assertThat(spark().sparkContext().statusTracker().getJobIdsForGroup("inference")).hasSize(1);
    assertThat(
            excel("inferSchema", "true", "samplingRatio", "0.1")
                .load(folder.toString())
                .schema()
                .simpleString())
        .isEqualTo("struct<v:int>");
  }

  @Test
  void aSheetThatEndsEarlyFailsOrIsSkippedWhole() {
    save("good.xlsx", 0);
    Xlsx book = numbers(9000);
    byte[] sheet = book.parts().get("xl/worksheets/sheet1.xml");
    String cut =
        book.part("xl/worksheets/sheet1.xml", Arrays.copyOf(sheet, sheet.length - 500))
            .save(folder.resolve("cut.xlsx"));
    assertThat(failure(() -> excel().load(folder.toString()).count()))
        .contains("cut.xlsx", "ignoreCorruptFiles");
    assertThat(failure(() -> excel("dataAddress", "A1:A5").load(cut).count())).contains("cut.xlsx");
    assertThat(
            Logs.warnings(
                () ->
                    assertThat(rows(excel("ignoreCorruptFiles", "true").load(folder.toString())))
                        .containsExactly("0")))
        .singleElement()
        .asString()
        .contains("cut.xlsx", "skipped");
    with(
        "spark.sql.files.ignoreCorruptFiles",
        "true",
        () ->
            assertThat(excel("inferSchema", "true").load(folder.toString()).count()).isEqualTo(1));
    assertThat(rows(excel().load(cut).limit(2)))
        .as("a limit stops before the damage")
        .containsExactly("1", "2");
  }

  @Test
  void aFileThatHasGoneFailsOrIsSkipped() throws IOException {
    save("a.xlsx", 1);
    String gone = save("denied.xlsx", 2);
    Dataset<Row> strict = excel().load(folder.toString());
    Dataset<Row> lenient = excel("ignoreMissingFiles", "true").load(folder.toString());
    Files.delete(Path.of(gone));
    assertThat(failure(strict::count)).contains("denied.xlsx", "ignoreMissingFiles");
    assertThat(rows(lenient)).containsExactly("1");
  }

  @Test
  void manyBatchesAddUpAndSmallSheetsAreBroadcast() {
    Dataset<Row> frame =
        excel("inferSchema", "true").load(numbers(10_000).save(folder.resolve("n.xlsx")));
    assertThat(rows(frame.selectExpr("sum(v)", "count(*)"))).containsExactly("50005000|10000");
    Dataset<Row> joined = spark().range(100_000_000).toDF("v").join(frame, "v");
    assertThat(joined.queryExecution().executedPlan().toString()).contains("BroadcastHashJoin");
    assertThat(
            frame
                .where("v > 1")
                .queryExecution()
                .sparkPlan()
                .sameResult(frame.where("v > 1").queryExecution().sparkPlan()))
        .isTrue();
  }

  @Test
  void optionsCanBeSetForTheSession() {
    String file = save("a.xlsx", 1);
    with(
        "spark.datasource.excel.header",
        "false",
        () -> {
          assertThat(rows(excel().load(file))).containsExactly("v", "1");
          assertThat(rows(excel("HEADER", "true").load(file))).containsExactly("1");
        });
  }

  @Test
  void theV1RouteGivesTheSameRowsAlsoPastAHundredColumns() {
    save("p=1/a.xlsx", "x");
    assertThat(rows(spark().sql("select * from excel.`" + folder + "`"))).containsExactly("x|1");
    Object[] wide = IntStream.range(0, 120).boxed().toArray();
    String file = Xlsx.of(wide, wide).save(folder.resolve("wide.xlsx"));
    assertThat(rows(spark().sql("select * from excel.`" + file + "`")))
        .isEqualTo(rows(excel().load(file)))
        .hasSize(1);
  }
}
