package dev.sheaf.benchmarks;

import dev.sheaf.benchmarks.Sums.Term;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A workbook whose shared strings are all distinct and are each used once, in shuffled order, so
 * that a reader that keeps some of them in memory gains nothing by it.
 */
final class ScatteredStrings {
  private static final int STRING_BYTES = 200;
  private static final int TEXT_COLUMNS = 10;
  private static final List<String> HEADER =
      Stream.concat(Stream.of("id"), IntStream.range(0, TEXT_COLUMNS).mapToObj(i -> "text" + i))
          .toList();
  private static final List<String> WORDS =
      List.of(
          "crate pallet shipped held at customs from the depot to harbour signed for by driver"
              .split(" "));

  private final int rows;

  /** For each text cell, row by row, the number of its string. */
  private final int[] stringOfCell;

  private ScatteredStrings(int megabytes) {
    rows = Math.toIntExact(megabytes * 1_000_000L / STRING_BYTES / TEXT_COLUMNS);
    stringOfCell = new int[rows * TEXT_COLUMNS];
    Random random = new Random(1);
    for (int i = 0; i < stringOfCell.length; i++) {
      int other = random.nextInt(i + 1);
      stringOfCell[i] = stringOfCell[other];
      stringOfCell[other] = i;
    }
  }

  static Workload workload(int megabytes) {
    ScatteredStrings strings = new ScatteredStrings(megabytes);
    Sums sums = strings.sums();
    return new Workload(
        megabytes + " MB of scattered shared strings",
        Cache.file("strings-" + megabytes + ".xlsx", sums, strings::write).toFile(),
        sums);
  }

  /** Each text is hashed with its row's id, so a string in the wrong cell changes a sum. */
  private Sums sums() {
    List<Term<Integer>> terms = new ArrayList<>(List.of(new Term<>("1", row -> 1)));
    IntStream.range(0, TEXT_COLUMNS)
        .forEach(
            column ->
                terms.add(
                    new Term<>(
                        "crc32(concat(id, text" + column + "))",
                        row -> Sums.crc32(row + text(stringOfCell[row * TEXT_COLUMNS + column])))));
    return Sums.of(terms, IntStream.range(0, rows).boxed());
  }

  private void write(OutputStream out) throws IOException {
    XlsxWriter sheet = new XlsxWriter(out, "Texts", 1, XlsxWriter.Spelling.EXCEL);
    sheet.startSheet(rows + 1, HEADER.size());
    IntStream.range(0, HEADER.size()).forEach(sheet::sharedString);
    sheet.endRow();
    for (int row = 0; row < rows; row++) {
      sheet.number(row);
      for (int column = 0; column < TEXT_COLUMNS; column++) {
        sheet.sharedString(HEADER.size() + stringOfCell[row * TEXT_COLUMNS + column]);
      }
      sheet.endRow();
    }
    int count = HEADER.size() + stringOfCell.length;
    sheet.finish(
        count,
        IntStream.range(0, count)
            .mapToObj(i -> i < HEADER.size() ? HEADER.get(i) : text(i - HEADER.size()))
            .iterator());
  }

  private static String text(int number) {
    SplittableRandom random = new SplittableRandom(number);
    StringBuilder text = new StringBuilder("#").append(number);
    while (text.length() < STRING_BYTES) {
      text.append(' ').append(WORDS.get(random.nextInt(WORDS.size())));
    }
    return text.substring(0, STRING_BYTES - 1) + ".";
  }
}
