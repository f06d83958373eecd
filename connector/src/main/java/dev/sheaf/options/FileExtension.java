package dev.sheaf.options;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of file that can be written. */
public enum FileExtension {
  XLSX(1 << 20, 1 << 14),
  XLSM(1 << 20, 1 << 14),
  XLS(1 << 16, 1 << 8);

  private final int rows;
  private final int columns;

  FileExtension(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** The extension that a name ends in, in any case. */
  public static Optional<FileExtension> of(String name) {
    return Stream.of(values())
        .filter(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))
        .findFirst();
  }

  /** The rows that one sheet holds. */
  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
