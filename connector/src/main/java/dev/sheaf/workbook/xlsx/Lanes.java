package dev.sheaf.workbook.xlsx;

/**
 * How parts are scanned. Tests vary it to hold the fast lane to StAX at every buffer boundary.
 *
 * @param bufferBytes the fast lane's first buffer, or 0 to use StAX alone
 * @param onHandOver told when the fast lane gives up before the end of the rows or strings
 * @param phoneticRuns whether a cell's text takes in its phonetic runs
 */
record Lanes(int bufferBytes, Runnable onHandOver, boolean phoneticRuns) {
  /** The fast lane skips phonetic runs, so a read that wants them does without it. */
  static final Lanes WITH_PHONETIC_RUNS = new Lanes(0, () -> {}, true);

  static final Lanes DEFAULT = new Lanes(1 << 16, () -> {});

  Lanes(int bufferBytes, Runnable onHandOver) {
    this(bufferBytes, onHandOver, false);
  }
}
