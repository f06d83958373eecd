package dev.sheaf.workbook;

import dev.sheaf.options.FileExtension;

/** A1 notation. Rows and columns are 0-based everywhere but in the text. */
public final class CellAddress {
  public static final int MAX_ROWS = FileExtension.XLSX.rows();
  public static final int MAX_COLUMNS = FileExtension.XLSX.columns();

  private CellAddress() {}

  public static String of(int row, int column) {
    return letters(column) + (row + 1L);
  }

  public static String letters(int column) {
    String last = String.valueOf((char) ('A' + column % 26));
    return column < 26 ? last : letters(column / 26 - 1) + last;
  }

  /** The column that one to three ASCII letters name, in either case. */
  public static int column(CharSequence letters) {
    int number = 0;
    for (int i = 0; i < letters.length(); i++) {
      number = number * 26 + (letters.charAt(i) & 0x1F);
    }
    return number - 1;
  }

  /** A sheet's name as it stands before the {@code !} of an address. */
  public static String quoteSheet(String name) {
    boolean plain =
        !name.isEmpty() && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    return plain ? name : "'" + name.replace("'", "''") + "'";
  }

  /** A position as one number, which sorts row by row. */
  public static long key(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  public static int rowOf(long key) {
    return (int) (key >> Integer.SIZE);
  }
}
