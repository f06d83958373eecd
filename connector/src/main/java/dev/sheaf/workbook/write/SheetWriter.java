package dev.sheaf.workbook.write;

/** Takes the rows of one sheet, top down. */
public interface SheetWriter {
  /** Whether the plan's range, or the format's grid, has no room for another row. */
  boolean isFull();

  /** Writes the next row. It stays the caller's, who may refill it. */
  void write(RowValues row);
}
