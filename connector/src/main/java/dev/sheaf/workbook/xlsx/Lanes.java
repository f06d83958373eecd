package dev.sheaf.workbook.xlsx;

/**
 * How parts are scanned. Tests vary it to hold the fast lane to StAX at every buffer boundary.
 *
 * @param bufferBytes the fast lane's first buffer, or 0 to use StAX alone
 * @param onHandOver told when the fast lane gives up before the end of the rows or strings
 */
record Lanes(int bufferBytes, Runnable onHandOver) {
  static final Lanes DEFAULT = new Lanes(1 << 16, () -> {});
}
