package dev.sheaf.options.dialect;

import dev.sheaf.options.ReadOptions;
import java.util.Optional;

/** The options that spark-excel had before {@code dataAddress}. */
final class OldAddress {
  private static final int LETTERS = 26;

  private OldAddress() {}

  static void translate(Translation options) {
    Optional<Integer> first = options.takeCount("startColumn");
    Optional<Integer> last = options.takeCount("endColumn");
    Optional<Integer> skipped = options.takeCount("skipFirstRows");
    if (first.isEmpty() && last.isEmpty() && skipped.isEmpty()) {
      return;
    }
    if (options.options().has(ReadOptions.DATA_ADDRESS)) {
      throw new IllegalArgumentException(
          "Give either dataAddress, or startColumn, endColumn and skipFirstRows, not both.");
    }
    // Jobs pass the largest int for "no end", which has more letters than any column.
    String end =
        last.map(OldAddress::letters)
            .filter(name -> name.length() <= 3)
            .map(":"::concat)
            .orElse("");
    options.byDefault(
        ReadOptions.DATA_ADDRESS, letters(first.orElse(0)) + (skipped.orElse(0) + 1L) + end);
  }

  private static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }
}
