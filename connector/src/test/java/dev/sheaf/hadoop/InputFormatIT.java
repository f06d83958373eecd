package dev.sheaf.hadoop;

import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.Sparks;
import dev.sheaf.testing.Xls;
import dev.sheaf.testing.Xlsx;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.NullWritable;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFormatIT {
  @TempDir Path folder;

  private static List<String> records(String path, String... settings) {
    Configuration configuration = new Configuration();
    for (int i = 0; i < settings.length; i += 2) {
      configuration.set(settings[i], settings[i + 1]);
    }
    return JavaSparkContext.fromSparkContext(Sparks.spark().sparkContext())
        .newAPIHadoopFile(
            path,
            ExcelInputFormat.class,
            NullWritable.class,
            TextArrayWritable.class,
            configuration)
        .map(record -> String.join("|", record._2().toStrings()))
        .collect();
  }

  @Test
  void gapsStayInPlaceAndOptionsComeFromTheConfiguration() throws IOException {
    Xlsx.of(
            row(null, "a", "b", "c"),
            row(),
            row(null, 1, null, LocalDate.of(2024, 3, 4)),
            row(null, true))
        .sheet("More", row("h"), row(2.5))
        .save(folder.resolve("a.xlsx"));
    Files.writeString(folder.resolve("~$a.xlsx"), "owner");
    assertThat(records(folder.toString())).containsExactly("|a|b|c", "|1||2024-03-04", "|TRUE||");
    assertThat(records(folder.toString(), "sheaf.sheet", "M*", "sheaf.header", "true"))
        .containsExactly("2.5");
    Files.writeString(folder.resolve("b.xlsx"), "PK broken");
    assertThat(Sparks.failure(() -> records(folder.toString()))).contains("b.xlsx");
    assertThat(
            records(
                folder.toString(),
                "sheaf.ignoreCorruptFiles",
                "true",
                "sheaf.dataAddress",
                "B3:C3"))
        .containsExactly("1");
  }

  @Test
  void aMapReduceJobRunsWithoutSparkUnderTheOldClassNames() throws Exception {
    assumeTrue(
        System.getProperty("sheaf.sparkVersion", "3.5").startsWith("3.5"),
        "one Hadoop version is enough");
    Object[][] prices =
        IntStream.range(0, 43)
            .mapToObj(i -> row(1001 + i, "ABC" + (1001 + i) + "-SKU", 987.2923027637279))
            .toArray(Object[][]::new);
    Xlsx.of(prices).save(folder.resolve("in/price_list1.xlsx"));
    Xls.of(row(7, null, true)).save(folder.resolve("in/price_list2.xls"));
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    new File(entry).isDirectory()
                        || new File(entry)
                            .getName()
                            .matches("(sheaf|hadoop-client-|slf4j-api|commons-logging|jcl-over).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Path log = folder.resolve("log");
    Process job =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                RowsJob.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(job.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      job.destroyForcibly();
    }
    assertThat(job.exitValue()).as(Files.readString(log)).isZero();
    assertThat(classPath).doesNotContain("spark-");
    assertThat(Files.readAllLines(folder.resolve("out/part-r-00000")))
        .hasSize(44)
        .contains("1001.0\tABC1001-SKU\t987.2923027637279", "7.0\t\ttrue");
  }
}
