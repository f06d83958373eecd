package dev.sheaf.cluster;

import static dev.sheaf.cluster.ClusterJob.FILES;
import static dev.sheaf.cluster.ClusterJob.ROWS_PER_FILE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Judges one run of {@link ClusterJob} on a master, two workers and their executor JVMs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ClusterTests {
  private static final String EVERY_ID_ONCE = "5000|5000|0|4999";

  private Report report;

  final void submit(Path local, String root, String serializer)
      throws IOException, InterruptedException {
    for (int i = 0; i < FILES; i++) {
      byte[] book = Orders.workbook(i * ROWS_PER_FILE, ROWS_PER_FILE, "Orders");
      put(root + "/in/" + i + ".xlsx", book);
      put(local + "/in/" + i + ".xlsx", book);
    }
    put(root + "/out/log.xlsx", Orders.workbook(0, 100, "Orders"));
    put(root + "/out/table.xlsx", Orders.workbook(0, 3, "Orders", "Kept"));
    Map<String, String> settings =
        Map.of(
            "spark.serializer", "org.apache.spark.serializer." + serializer,
            "spark.executor.memory", "512m",
            "spark.default.parallelism", "4",
            "spark.locality.wait", "0",
            "spark.hadoop.dfs.replication", "1");
    report =
        new SparkHome(local.resolve("spark"))
            .submit(ClusterJob.class, "local-cluster[2,1,512]", settings, root, local.toString());
  }

  private static void put(String file, byte[] content) throws IOException {
    var path = new org.apache.hadoop.fs.Path(file);
    FileSystem system = path.getFileSystem(new Configuration());
    try (OutputStream out =
        (system instanceof LocalFileSystem disk ? disk.getRaw() : system).create(path)) {
      out.write(content);
    }
  }

  @Test
  void executorsReadAFolder() {
    assertThat(report.get("read")).isEqualTo(EVERY_ID_ONCE);
    assertThat(report.get("rows read in the driver")).isEqualTo("0");
  }

  @Test
  void writesPartitions() {
    assertThat(report.get("partitions")).isEqualTo(EVERY_ID_ONCE);
    assertThat(report.get("partition folders")).isEqualTo("[_SUCCESS, p=0/, p=1/, p=2/]");
  }

  @Test
  void writesOneFileInOrder() {
    assertThat(report.get("one file")).isEqualTo(EVERY_ID_ONCE);
  }

  @Test
  void appendsToAWorkbook() {
    assertThat(report.get("append")).isEqualTo("200|200|0|199");
  }

  @Test
  void twoAppendsAtOnceBothLand() {
    assertThat(report.get("appends at once")).isEqualTo("400|400|0|399");
  }

  /** Without the session extension, Spark would replace the workbook by a folder. */
  @Test
  void aTableOverOneWorkbookTakesInsertsAndKeepsItsOtherSheet() {
    assertThat(report.get("insert")).isEqualTo("1|0.5; 2|1.5 and 3|3|0|2");
  }

  @Test
  void aTableOverAFolderIsWrittenAndRead() {
    assertThat(report.get("folder table")).isEqualTo(EVERY_ID_ONCE);
  }

  @Test
  void storageSettingsReachTheExecutors() {
    assertThat(report.get("no settings")).contains("No FileSystem for scheme");
    assertThat(report.get("options")).isEqualTo(EVERY_ID_ONCE);
    assertThat(report.get("session settings")).isEqualTo(EVERY_ID_ONCE);
  }

  @Test
  void anExecutorsDeathLosesAndDoublesNoRowOfAFolder() {
    assertThat(report.get("kill, folder")).isEqualTo(EVERY_ID_ONCE);
    assertThat(report.get("lost tasks, folder")).asInt().isPositive();
  }

  @Test
  void anExecutorsDeathLosesAndDoublesNoRowOfOneFile() {
    assertThat(report.get("kill, one file")).isEqualTo(EVERY_ID_ONCE);
    assertThat(report.get("lost tasks, one file")).asInt().isPositive();
  }

  @Test
  void nothingIsLeftBesideTheWorkbooks() {
    assertThat(report.get("files")).isEqualTo("[all.xlsx, kill.xlsx, log.xlsx, table.xlsx]");
  }
}
