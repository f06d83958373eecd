package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Xlsx.row;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.testing.Packed;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.testing.Zips;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.ForeachFunction;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damage never passes as complete, and however a read ends it leaves no file, descriptor or thread.
 */
class CleanUpIT {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String SCHEMA = "text string, number int";
  private static final int ROWS = 10_000;
  private static final Path DESCRIPTORS = Path.of("/proc/self/fd");
  private static final Pattern SCRATCH = Pattern.compile("sheaf-[^/]*\\.spill");

  private static final Xlsx BOOK = book();
  private static final byte[] SOUND = BOOK.bytes();
  private static final byte[] CUT_OFF = cutOff();

  private static volatile CountDownLatch reading;

  @TempDir Path folder;
  private Set<Thread> threadsBefore;

  /** The picture makes the file too large to be read, or unpacked, into memory. */
  private static Xlsx book() {
    Random random = new Random(1);
    byte[] picture = new byte[8 << 20];
    random.nextBytes(picture);
    return Xlsx.of(
            IntStream.range(0, ROWS)
                .mapToObj(i -> row(new BigInteger(500, random).toString(36), i))
                .toArray(Object[][]::new))
        .part("xl/media/image1.png", picture);
  }

  /** A sound zip, whose sheet ends after a whole row. */
  private static byte[] cutOff() {
    Map<String, byte[]> parts = BOOK.parts();
    parts.compute(
        SHEET, (name, xml) -> Arrays.copyOf(xml, new String(xml, ISO_8859_1).lastIndexOf("<row ")));
    return Xlsx.zip(parts);
  }

  @BeforeEach
  void noteThreads() {
    threadsBefore = Thread.getAllStackTraces().keySet();
  }

  @ParameterizedTest
  @ValueSource(strings = {"book.xlsx", "book.xlsx.gz"})
  void afterSuccessAndLimit(String name) throws Exception {
    String file = save(name, SOUND);
    Dataset<Row> frame = spilling().option("inferSchema", "true").load(file);
    assertNothingIsLeft();
    assertThat(rows(frame)).hasSize(ROWS);
    assertNothingIsLeft();
    assertThat(rows(frame.limit(3))).hasSize(3);
    assertNothingIsLeft();
    // A filter keeps the limit out of the scan, so Spark abandons the reader midway.
    assertThat(rows(frame.where("_c1 % 2 = 0").limit(3))).hasSize(3);
    assertNothingIsLeft();
  }

  @ParameterizedTest
  @ValueSource(strings = {"book.xlsx", "book.xlsx.gz"})
  void afterACutOffSheet(String name) throws Exception {
    assertAlwaysFails(save(name, CUT_OFF), "Sheet1");
  }

  @ParameterizedTest
  @ValueSource(strings = {SHEET, "xl/sharedStrings.xml"})
  void afterAWrongChecksum(String part) throws Exception {
    assertAlwaysFails(save("book.xlsx", Zips.withWrongChecksum(BOOK, part)), "checksum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"book.xlsx", "book.xlsx.gz"})
  void afterARefusedSpill(String name) throws Exception {
    String file = save(name, SOUND);
    assertThat(
            failure(
                () -> rows(spilling().option("maxSpillBytes", 500_000).schema(SCHEMA).load(file))))
        .contains("maxSpillBytes");
    assertNothingIsLeft();
  }

  @ParameterizedTest
  @CsvSource({"book.xlsx,false", "book.xlsx,true", "book.xlsx.gz,false", "book.xlsx.gz,true"})
  void afterACancelledJob(String name, boolean interrupts) throws Exception {
    Dataset<Row> frame = spilling().schema(SCHEMA).load(save(name, SOUND));
    reading = new CountDownLatch(1);
    CompletableFuture<Void> job =
        CompletableFuture.runAsync(
            () -> {
              spark().sparkContext().setJobGroup("doomed", "a read that is cancelled", interrupts);
              frame.foreach((ForeachFunction<Row>) row -> waitForCancellation());
            },
            task -> new Thread(task).start());
    List<String> held;
    try {
      assertThat(reading.await(1, TimeUnit.MINUTES)).isTrue();
      held = openFiles();
    } finally {
      spark().sparkContext().cancelJobGroup("doomed");
    }
    assertThatThrownBy(job::join).hasMessageContaining("cancelled");
    assertNothingIsLeft();
    assertThat(held).as("what the check sees during a read").anyMatch(SCRATCH.asPredicate());
  }

  private static void waitForCancellation() throws InterruptedException {
    reading.countDown();
    while (!TaskContext.get().isInterrupted()) {
      Thread.sleep(5);
    }
  }

  private void assertAlwaysFails(String file, String cause) throws Exception {
    Dataset<Row> frame = spilling().schema(SCHEMA).load(file);
    assertThat(failure(frame::collectAsList)).contains(file, cause);
    assertThat(failure(frame::count)).contains(file, cause);
    assertThat(failure(() -> spilling().option("inferSchema", "true").load(file)))
        .contains(file, cause);
    assertNothingIsLeft();
  }

  private static DataFrameReader spilling() {
    return excel("header", "false", "sharedStringsMemory", "0");
  }

  private String save(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), name.endsWith(".gz") ? Packed.gzip(content) : content)
        .toString();
  }

  /** A job ends before its tasks do. */
  private void assertNothingIsLeft() throws Exception {
    for (int tries = 0; tries < 100 && !(openFiles().isEmpty() && threads().isEmpty()); tries++) {
      Thread.sleep(100);
    }
    assertThat(openFiles()).as("open files").isEmpty();
    assertThat(threads()).as("threads").isEmpty();
    assertThat(Tasks.scratchFolder().toFile().list())
        .as("Spark's local folder")
        .noneMatch(SCRATCH.asPredicate());
    assumeTrue(Files.isDirectory(DESCRIPTORS), "open files cannot be listed here");
  }

  /** Scratch files have no name on Linux, so only their descriptors show them. */
  private List<String> openFiles() throws IOException {
    List<String> open = new ArrayList<>();
    for (String descriptor :
        Objects.requireNonNullElse(DESCRIPTORS.toFile().list(), new String[0])) {
      try {
        open.add(Files.readSymbolicLink(DESCRIPTORS.resolve(descriptor)).toString());
      } catch (NoSuchFileException ignored) {
        // It was closed after the listing.
      }
    }
    String inputs = folder.toRealPath().toString();
    return open.stream()
        .filter(target -> target.startsWith(inputs) || SCRATCH.matcher(target).find())
        .toList();
  }

  /**
   * Spark grows its own pools at will, so a thread counts if it is unnamed, is named for Sheaf or
   * runs its code.
   */
  private List<String> threads() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> !threadsBefore.contains(thread.getKey()))
        .map(thread -> thread.getKey().getName() + " " + Arrays.toString(thread.getValue()))
        .filter(
            thread ->
                thread.toLowerCase(Locale.ROOT).contains("sheaf")
                    || thread.matches("(pool|Thread|Timer)-\\d.*"))
        .toList();
  }
}
