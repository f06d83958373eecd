package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sheaf.testing.Folders;
import dev.sheaf.testing.Logs;
import dev.sheaf.testing.Sparks;
import dev.sheaf.testing.Xlsx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.spark.SparkFirehoseListener;
import org.apache.spark.scheduler.SparkListenerEvent;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.util.JsonProtocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Passwords stay out of all that Spark shows or stores about a query. */
class SecretsIT {
  private static final String SECRET = "s3cr3t-word";

  @TempDir Path folder;
  private final List<String> shown = new CopyOnWriteArrayList<>();
  private final List<String> jobEvents = new CopyOnWriteArrayList<>();

  private void show(String statement) {
    shown.addAll(
        rows(spark().sql(statement.replace("$dir", folder.toString()).replace("$pw", SECRET))));
  }

  private void query(String table) {
    Stream.of("", "explain extended ", "explain formatted ")
        .forEach(verb -> show(verb + "select * from " + table));
    Stream.of("", "explain extended ")
        .forEach(verb -> show(verb + "insert into " + table + " values (2)"));
    show("describe extended " + table);
  }

  private void watch(Runnable action) throws Exception {
    SparkFirehoseListener listener =
        new SparkFirehoseListener() {
          @Override
          public void onEvent(SparkListenerEvent event) {
            boolean hasSettings =
                event instanceof SparkListenerJobStart
                    || event instanceof SparkListenerStageSubmitted;
            (hasSettings ? jobEvents : shown).add(JsonProtocol.sparkEventToJsonString(event));
          }
        };
    spark().sparkContext().addSparkListener(listener);
    try {
      shown.addAll(Logs.atInfo(action));
      spark().sparkContext().listenerBus().waitUntilEmpty();
    } finally {
      spark().sparkContext().removeSparkListener(listener);
    }
    assertThat(shown)
        .anyMatch(line -> line.contains("SQLExecutionStart"))
        .anyMatch(line -> line.contains("Starting job"));
    assertThat(shown).filteredOn(line -> line.contains(SECRET)).isEmpty();
  }

  private void save() {
    spark()
        .sql("select 1 a")
        .write()
        .format("excel")
        .option("workbookPassword", SECRET)
        .save(folder + "/in/book.xlsx");
  }

  @Test
  void givenAsOptions() throws Exception {
    watch(
        () -> {
          save();
          shown.add(failure(() -> excel("workbookPassword", SECRET + "x").load(folder + "/in")));
          show(
              "create table locked using excel options (path '$dir/in/book.xlsx', workbookPassword"
                  + " '$pw')");
          query("locked");
          show("show create table locked");
          show("drop table locked");
          show(
              "create temporary view locked using excel options (path '$dir/in', workbookPassword"
                  + " '$pw')");
          query("locked");
          show("drop view locked");
          stream();
        });
    assertThat(jobEvents).isNotEmpty().noneMatch(event -> event.contains(SECRET));
    for (String file : Folders.files(folder)) {
      assertThat(Files.readString(folder.resolve(file), ISO_8859_1))
          .as(file)
          .doesNotContain(SECRET);
    }
  }

  private void stream() {
    Xlsx.of(Xlsx.row("a"), Xlsx.row(1)).save(folder.resolve("drop/a.xlsx"));
    var writer =
        spark()
            .readStream()
            .format("excel")
            .schema("a int")
            .load(folder + "/drop")
            .writeStream()
            .format("excel")
            .trigger(Trigger.AvailableNow());
    Sparks.option(
        Sparks.option(writer, "workbookPassword", SECRET),
        "checkpointLocation",
        folder + "/checkpoint");
    assertThat(catchThrowable(() -> writer.start(folder + "/out").awaitTermination())).isNull();
  }

  @Test
  void givenAsSettingsTheyAreOnlyAmongTheSettingsThatSparkSendsWithAJob() throws Exception {
    save();
    watch(
        () -> {
          with(
              "spark.datasource.excel.workbookPassword",
              SECRET,
              () -> show("explain extended select * from excel.`$dir/in`"));
          with(
              "spark.sql.catalog.locked",
              "dev.sheaf.spark.catalog.WorkbookCatalog",
              () ->
                  with(
                      "spark.sql.catalog.locked.path",
                      folder + "/in",
                      () ->
                          with(
                              "spark.sql.catalog.locked.workbookPassword",
                              SECRET,
                              () -> query("locked.book.Sheet1"))));
        });
    assertThat(jobEvents)
        .noneMatch(event -> event.replace(".workbookPassword\":\"" + SECRET, "").contains(SECRET));
  }
}
