package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.Reading.FILE;
import static dev.sheaf.workbook.xlsx.Reading.STRINGS_PART;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.open;
import static dev.sheaf.workbook.xlsx.Reading.withRows;
import static dev.sheaf.workbook.xlsx.Reading.withStrings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shared strings past the heap's budget. */
class SpillTest {
  private static final int STRINGS = 6000;

  private final AtomicInteger scratchFiles = new AtomicInteger();
  @TempDir Path folder;

  private ReadContext context(int budget, Path scratch) {
    return ReadContext.of(
        FILE,
        Contexts.options("sharedStringsMemory", String.valueOf(budget)),
        new Warnings(),
        () -> {
          scratchFiles.incrementAndGet();
          return scratch;
        });
  }

  /** Mostly short, with some empty and some larger than a block on disk or a page on the heap. */
  private static String text(int index) {
    return index % 50 == 7
        ? ""
        : index + "é".repeat(index % 2000 == 11 ? 150_000 : index % 100 == 3 ? 3000 : index % 90);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "500000,1", "100000000,0"})
  void scatteredStringsReadTheSameUnderAnyBudget(int budget, int files) {
    Random random = new Random(budget);
    // Half of the uses come while the table is still loading.
    int[] uses =
        IntStream.range(1, 2 * STRINGS)
            .map(i -> i < STRINGS ? random.nextInt(i) : i * 1237 % STRINGS)
            .toArray();
    String rows =
        IntStream.of(uses)
            .mapToObj(i -> "<row><c t='s'><v>" + i + "</v></c></row>")
            .collect(Collectors.joining());
    String items =
        IntStream.range(0, STRINGS)
            .mapToObj(i -> "<si><t>" + text(i) + "</t></si>")
            .collect(Collectors.joining());
    byte[] file = withRows(rows).part(STRINGS_PART, Xlsx.root("sst", items)).bytes();

    List<String> cells = cells(file, context(budget, folder), Lanes.DEFAULT);

    assertThat(cells).hasSize(uses.length);
    for (int row = 0; row < uses.length; row++) {
      assertThat(cells.get(row)).isEqualTo("A" + (row + 1) + "='" + text(uses[row]) + "'");
    }
    assertThat(scratchFiles).hasValue(files);
    assertThat(folder).isEmptyDirectory();
  }

  /** On Linux a scratch file has no name from the start, so only its descriptor shows it. */
  @Test
  void closingReleasesTheScratchFileAlsoAfterAFailure() throws IOException {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    byte[] file = withStrings("<si><t>a</t></si>", "<si><t>&broken;</t></si>").bytes();
    try (Workbook book = open(file, context(0, folder), Lanes.DEFAULT)) {
      assertThatThrownBy(() -> cells(book, book.sheets().get(0)))
          .isInstanceOf(DamagedFileException.class);
      assertThat(openScratchFiles()).isOne();
    }
    assertThat(openScratchFiles()).isZero();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anUnusableFolderIsNoDamageAndNamesTheSetting() {
    byte[] file = withStrings("<si><t>a</t></si>").bytes();
    assertThatThrownBy(() -> cells(file, context(0, folder.resolve("absent")), Lanes.DEFAULT))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll(FILE, "spark.local.dir");
  }

  private long openScratchFiles() throws IOException {
    Path real = folder.toRealPath();
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      return descriptors.filter(descriptor -> pointsInto(descriptor, real)).count();
    }
  }

  private static boolean pointsInto(Path descriptor, Path folder) {
    try {
      return Files.readSymbolicLink(descriptor).startsWith(folder);
    } catch (IOException closedMeanwhile) {
      return false;
    }
  }
}
