package dev.sheaf.workbook;

import org.jspecify.annotations.Nullable;

/**
 * Walks the rows of one sheet. Every file format implements this, and all code above is written
 * once against it.
 *
 * <p>Rows come as the file stores them, which is top down in all but faulty files. Rows without
 * cells are passed over.
 */
public interface SheetCursor extends AutoCloseable {
  /**
   * The next row, valid until the next call, or null at the end. The end is reported only for a
   * sheet that is complete and has passed its checksums.
   */
  @Nullable SheetRow next();

  /**
   * Gives up the remaining rows, but still fails if those already returned came from damaged bytes.
   */
  default void skipRest() {}

  @Override
  void close();
}
