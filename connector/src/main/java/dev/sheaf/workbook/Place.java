package dev.sheaf.workbook;

import org.jspecify.annotations.Nullable;

/**
 * A file, or a sheet or part within it, as messages name it.
 *
 * @param file the file's path
 * @param inside the sheet or part, or empty for the whole file
 * @param lines what names the cells, if they come from lines of text
 */
public record Place(String file, String inside, @Nullable SourceLines lines) {
  public Place(String file, String inside) {
    this(file, inside, null);
  }

  public static Place ofFile(String file) {
    return new Place(file, "");
  }

  public Place sheet(String name) {
    return new Place(file, name.isEmpty() ? "" : CellAddress.quoteSheet(name));
  }

  public Place part(String name) {
    return new Place(file, "part " + name);
  }

  /** A cell of this sheet, by 0-based position. */
  public Place cell(int row, int column) {
    return new Place(
        file,
        lines != null ? lines.nameOf(row, column) : inside + "!" + CellAddress.of(row, column));
  }

  public DamagedFileException damaged(String cause) {
    return damaged(cause, null);
  }

  public DamagedFileException damaged(String cause, @Nullable Throwable source) {
    return new DamagedFileException(this + ": " + cause, "Get a sound copy of the file", source);
  }

  /** A sound file of another kind, such as "a PDF". It is skipped like a damaged one. */
  public DamagedFileException foreign(String kind, String cure) {
    return new DamagedFileException(this + ": this is no workbook but " + kind, cure, null);
  }

  /** A failure that is no damage; the text gives the cause and the cure. */
  public SheafException failure(String causeAndCure) {
    return new SheafException(this + ": " + causeAndCure);
  }

  @Override
  public String toString() {
    return inside.isEmpty() ? file : file + ", " + inside;
  }
}
