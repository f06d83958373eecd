package dev.sheaf.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipFile;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a read asks of the storage and of the scheduler. */
class ReadCostIT {
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", "false")
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void oneSheetOfALargeWorkbookCostsLittleMoreThanItsBytes() throws IOException {
    Path book = folder.resolve("large.xlsx");
    Files.write(book, Orders.workbook(0, 100_000, "A", "B", "C", "D", "E", "F"));
    long sheetBytes;
    try (ZipFile zip = new ZipFile(book.toFile())) {
      sheetBytes = zip.getEntry("xl/worksheets/sheet3.xml").getCompressedSize();
    }

    Dataset<Row> sheet =
        spark
            .read()
            .format("excel")
            .options(MeteredFileSystem.SETTINGS)
            .option("sheet", "C")
            .schema("Id long, `Unit Price` double")
            .load(MeteredFileSystem.PREFIX + book);
    assertThat(Report.rows(sheet.selectExpr("sum(Id)"))).isEqualTo("4999950000");

    System.out.printf(
        "A sheet of %d bytes in a workbook of %d: %s bytes fetched in %s requests%n",
        sheetBytes, Files.size(book), MeteredFileSystem.BYTES, MeteredFileSystem.REQUESTS);
    assertThat(MeteredFileSystem.BYTES.get()).isBetween(sheetBytes, sheetBytes + 256 * 1024);
    assertThat(MeteredFileSystem.REQUESTS.get()).isLessThanOrEqualTo(20);
  }

  @Test
  void thousandsOfSmallWorkbooksArePackedIntoTasksForEveryCore() throws Exception {
    byte[] book = Orders.workbook(0, 2, "Orders");
    for (int i = 0; i < 2000; i++) {
      Files.write(folder.resolve(i + ".xlsx"), book);
    }
    List<Integer> tasksByStage = new CopyOnWriteArrayList<>();
    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onStageSubmitted(SparkListenerStageSubmitted stage) {
                tasksByStage.add(stage.stageInfo().numTasks());
              }
            });

    Dataset<Row> orders =
        spark.read().format("excel").option("inferSchema", "true").load(folder.toString());
    assertThat(orders.collectAsList()).hasSize(4000);

    spark.sparkContext().listenerBus().waitUntilEmpty();
    assertThat(tasksByStage)
        .as("the tasks of inference, and of the scan")
        .hasSize(2)
        .allSatisfy(tasks -> assertThat(tasks).isBetween(2, 100));
  }
}
