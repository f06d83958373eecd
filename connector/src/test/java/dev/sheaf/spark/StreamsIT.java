package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Folders;
import dev.sheaf.testing.Sparks;
import dev.sheaf.testing.Xlsx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.DataStreamWriter;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A drop folder as a source and workbooks as a sink, across restarts. */
class StreamsIT {
  private static final AtomicBoolean FAILS = new AtomicBoolean();

  @TempDir Path folder;

  private void drop(String name, Object[]... rows) {
    Xlsx.of(rows).save(folder.resolve("in").resolve(name));
  }

  private Dataset<Row> source() {
    return spark()
        .readStream()
        .format("excel")
        .schema("id int, kind string")
        .option("maxFilesPerTrigger", 1)
        .load(folder + "/in");
  }

  private StreamingQuery drain(DataStreamWriter<Row> writer, String out) throws Exception {
    StreamingQuery query =
        Sparks.option(writer, "checkpointLocation", folder + "/checkpoint")
            .format("excel")
            .trigger(Trigger.AvailableNow())
            .start(folder + "/" + out);
    query.awaitTermination();
    return query;
  }

  private List<String> written() {
    return rows(excel().load(folder + "/out").orderBy("id"));
  }

  @Test
  void eachWorkbookIsTakenOnceAcrossRestarts() throws Exception {
    drop("a.xlsx", row("id", "kind"), row(1, "x"), row(2, "y"));
    drop("b.xlsx", row("Export"), row(), row("kind", "id"), row("x", 3));
    Files.writeString(folder.resolve("in/~$a.xlsx"), "owner");
    assertThat(drain(source().writeStream().partitionBy("kind"), "out").recentProgress())
        .hasSizeGreaterThanOrEqualTo(2);
    assertThat(written()).containsExactly("1|x", "2|y", "3|x");

    drop("c.xlsx", row("id", "kind"), row(4, "y"));
    drain(source().writeStream().partitionBy("kind"), "out");
    drain(source().writeStream().partitionBy("kind"), "out");
    assertThat(written()).containsExactly("1|x", "2|y", "3|x", "4|y");
  }

  @Test
  void aBatchThatFailsMidwayIsWrittenOnceAfterTheRestart() throws Exception {
    drop("a.xlsx", row("id", "kind"), row(1, "x"), row(2, "x"), row(3, "x"));
    UDF1<Integer, Integer> flaky =
        id -> {
          if (id == 3 && FAILS.getAndSet(false)) {
            throw new IllegalStateException("planned");
          }
          return id;
        };
    Supplier<DataStreamWriter<Row>> writer =
        () ->
            source()
                .withColumn(
                    "id", functions.udf(flaky, DataTypes.IntegerType).apply(functions.col("id")))
                .writeStream()
                .option("maxRecordsPerFile", 1);
    FAILS.set(true);
    assertThatThrownBy(() -> drain(writer.get(), "out")).hasStackTraceContaining("planned");
    // What a killed task would leave: a file that no batch has committed.
    Xlsx.of(row("id", "kind"), row(99, "x")).save(folder.resolve("out/part-stray.xlsx"));
    drain(writer.get(), "out");
    assertThat(written()).containsExactly("1|x", "2|x", "3|x");
  }

  @Test
  void sessionOptionsApplyAndASinkIsAlwaysAFolder() throws Exception {
    drop("a.xlsx", row(1, "x"));

    spark().conf().set("spark.datasource.excel.header", "false");
    try {
      drain(source().writeStream(), "out.xlsx");
    } finally {
      spark().conf().unset("spark.datasource.excel.header");
    }
    assertThat(rows(excel("header", "false").load(folder + "/out.xlsx"))).containsExactly("1|x");
    assertThat(folder.resolve("out.xlsx")).isDirectory();
  }

  @Test
  void aFullSheetContinuesInTheNextFile() throws Exception {
    drop("a.xlsx", row("id", "kind"), row(1, "x"), row(2, "x"), row(3, "x"));
    drain(Sparks.option(source().writeStream(), "dataAddress", "A1048574"), "out");
    assertThat(written()).containsExactly("1|x", "2|x", "3|x");
    assertThat(Folders.files(folder)).filteredOn(name -> name.startsWith("out/part-")).hasSize(2);
  }

  @Test
  void aWorkbookThatWasSeenEmptyStopsTheStreamAndIsReadAfterTheRestart() throws Exception {
    Files.createFile(Files.createDirectory(folder.resolve("in")).resolve("a.xlsx"));
    assertThat(failure(() -> drain(source().writeStream(), "out"))).contains("a.xlsx", "is empty");
    drop("a.xlsx", row("id", "kind"), row(1, "x"));
    drain(source().writeStream(), "out");
    assertThat(written()).containsExactly("1|x");
  }
}
