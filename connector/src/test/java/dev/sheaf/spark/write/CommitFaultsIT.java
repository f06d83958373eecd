package dev.sheaf.spark.write;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sheaf.hadoop.CommitLock;
import dev.sheaf.options.Options;
import dev.sheaf.testing.FaultyFileSystem;
import dev.sheaf.testing.FaultyFileSystem.Fault;
import dev.sheaf.testing.Folders;
import dev.sheaf.workbook.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.DataWriter;
import org.apache.spark.sql.connector.write.DataWriterFactory;
import org.apache.spark.sql.connector.write.WriterCommitMessage;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays Spark's part in a write, since a job for each of a thousand faults would take minutes. */
class CommitFaultsIT {
  private static final StructType SCHEMA = StructType.fromDDL("p int, v int");

  @TempDir Path folder;

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  @ParameterizedTest
  @CsvSource({
    "out, KEEP, 1|1 1|2 2|3 2|4 2|5 3|6",
    "out, REPLACE, 2|5 3|6",
    "out, REPLACE_PARTITIONS, 1|1 1|2 2|5 3|6",
    "out, REFUSE, 2|5 3|6",
    "out.xlsx, KEEP, 1|1 1|2 2|3 2|4 2|5 3|6",
    "out.xlsx, REPLACE, 2|5 3|6"
  })
  void aFaultAtAnyStepLeavesTheOldDataOrTheNew(String name, Existing existing, String expected)
      throws IOException {
    Path home = Files.createDirectory(folder.resolve("home"));
    WritePlan plan = plan(home.resolve(name));
    if (existing != Existing.REFUSE) {
      write(plan, Existing.REFUSE, new int[][] {{1, 1}, {1, 2}, {2, 3}, {2, 4}});
    }
    Map<String, byte[]> oldFiles = new TreeMap<>();
    for (String file : Folders.files(home)) {
      oldFiles.put(file, Files.readAllBytes(home.resolve(file)));
    }
    List<String> old = visible(home);
    int[][] fresh = {{2, 5}, {3, 6}};
    FaultyFileSystem.heal();
    write(plan, existing, fresh);
    int steps = FaultyFileSystem.heal();
    assertThat(steps).isGreaterThan(10);
    assertThat(rows(excel().load(home.resolve(name).toString()).select("p", "v")))
        .containsExactlyInAnyOrder(expected.split(" "));
    List<String> written = visible(home);

    for (Fault fault : Fault.values()) {
      for (int step = 0; step < steps; step++) {
        reset(home, oldFiles);
        FaultyFileSystem.failAt(step, fault);
        Throwable failure = catchThrowable(() -> write(plan, existing, fresh));
        FaultyFileSystem.heal();
        String what = fault + " at step " + step + ": " + failure;
        if (failure == null) {
          assertThat(visible(home)).as(what).isEqualTo(written);
        } else if (fault == Fault.DIES) {
          assertRecoverable(home, oldFiles, failure, what);
        } else {
          assertThat(visible(home)).as(what).isEqualTo(old);
          assertThat(target(home.resolve(name)).isTaken())
              .as(what)
              .isEqualTo(existing != Existing.REFUSE);
          // Only a lock may be left over, and then the message names it.
          assertThat(
                  Folders.files(home).stream()
                      .filter(file -> !(file.contains(".sheaf-lock") && what.contains(file))))
              .as(what)
              .containsExactlyElementsOf(oldFiles.keySet());
        }
      }
    }
  }

  /** Each old file is in its place, or at the same place in the backup that the message names. */
  private static void assertRecoverable(
      Path home, Map<String, byte[]> old, Throwable failure, String what) throws IOException {
    Map<String, String> places = new TreeMap<>();
    for (String file : Folders.files(home)) {
      if (file.contains(".sheaf-backup-")) {
        assertThat(failure)
            .as(what)
            .hasMessageContaining(file.replaceAll("(backup-[^/]*).*", "$1"));
        places.put(file.replaceAll("\\.sheaf-backup-[^/]*/", ""), file);
      }
    }
    for (Map.Entry<String, byte[]> file : old.entrySet()) {
      assertThat(home.resolve(places.getOrDefault(file.getKey(), file.getKey())))
          .as(what)
          .hasBinaryContent(file.getValue());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out.xlsx"})
  void onlyTheAttemptThatSparkChoseIsKept(String name) throws IOException {
    BatchWrite write =
        ExcelWrite.of(plan(folder.resolve(name)), Existing.REFUSE, List.of()).toBatch();
    DataWriterFactory factory = write.createBatchWriterFactory(() -> 1);
    try (DataWriter<InternalRow> lost = factory.createWriter(0, 10)) {
      lost.write(new GenericInternalRow(new Object[] {1, 1}));
      attempt(factory, 0, 11, new int[] {1, 2});
      WriterCommitMessage chosen = attempt(factory, 0, 12, new int[] {1, 3});
      attempt(factory, 0, 13, new int[] {1, 4});
      write.commit(new WriterCommitMessage[] {chosen});
      lost.abort();
    }
    assertThat(rows(excel().load(folder.resolve(name).toString()).select("v")))
        .containsExactly("3");
    assertThat(Folders.files(folder)).noneMatch(file -> file.contains(".sheaf-"));
  }

  @ParameterizedTest
  @EnumSource(names = {"REPLACE", "REPLACE_PARTITIONS"})
  void anOverwriteWaitsForAnotherToCommit(Existing existing) throws Exception {
    Path out = folder.resolve("out");
    WritePlan plan = plan(out);
    FutureTask<Boolean> second =
        new FutureTask<>(
            () -> {
              write(plan, existing, new int[][] {{1, 2}});
              return true;
            });
    Thread thread = new Thread(second);
    CommitLock first =
        CommitLock.onFolder(plan.file().store(), plan.file().target(), new Warnings());
    thread.start();
    while (thread.isAlive()
        && Stream.of(thread.getStackTrace())
            .noneMatch(frame -> frame.getClassName().equals(CommitLock.class.getName()))) {
      Thread.sleep(10);
    }
    write(plan, Existing.KEEP, new int[][] {{1, 1}});
    first.close();
    assertThat(second.get()).isTrue();
    assertThat(rows(excel().load(out.toString()).select("v"))).containsExactly("2");
    assertThat(Folders.files(folder)).noneMatch(file -> file.contains(".sheaf-"));
  }

  private static WritePlan plan(Path target) {
    List<String> partitionBy = target.toString().endsWith(".xlsx") ? List.of() : List.of("p");
    return WritePlan.of(target(target), RowField.allOf(SCHEMA), partitionBy, new Options(Map.of()));
  }

  private static Target target(Path path) {
    return Target.of(
        spark(), "faulty:" + path.toUri().getPath(), new Options(FaultyFileSystem.OPTIONS));
  }

  /** One task for each row. */
  private static void write(WritePlan plan, Existing existing, int[][] rows) throws IOException {
    BatchWrite write = ExcelWrite.of(plan, existing, List.of()).toBatch();
    DataWriterFactory factory = write.createBatchWriterFactory(() -> rows.length);
    WriterCommitMessage[] messages = new WriterCommitMessage[rows.length];
    try {
      for (int task = 0; task < rows.length; task++) {
        messages[task] = attempt(factory, task, task, rows[task]);
      }
      write.commit(messages);
    } catch (IOException | RuntimeException e) {
      write.abort(messages);
      throw e;
    }
  }

  private static WriterCommitMessage attempt(
      DataWriterFactory factory, int partition, long id, int[] row) throws IOException {
    try (DataWriter<InternalRow> writer = factory.createWriter(partition, id)) {
      try {
        writer.write(new GenericInternalRow(new Object[] {row[0], row[1]}));
        return writer.commit();
      } catch (IOException | RuntimeException e) {
        writer.abort();
        throw e;
      }
    }
  }

  private static void reset(Path home, Map<String, byte[]> files) throws IOException {
    org.apache.hadoop.fs.FileUtil.fullyDeleteContents(home.toFile());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(home.resolve(file.getKey()).getParent());
      Files.write(home.resolve(file.getKey()), file.getValue());
    }
  }

  /** The folder and cells of each workbook that a read would see. */
  private static List<String> visible(Path home) throws IOException {
    List<String> books = new ArrayList<>();
    for (String file : Folders.files(home)) {
      if (!file.contains(".sheaf-") && !file.endsWith("_SUCCESS")) {
        try (ZipFile zip = new ZipFile(home.resolve(file).toFile())) {
          byte[] cells =
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
          books.add(file.replaceAll("part-.*", "") + new String(cells, UTF_8));
        }
      }
    }
    return books.stream().sorted().toList();
  }
}
