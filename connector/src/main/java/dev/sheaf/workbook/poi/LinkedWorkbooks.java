package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.Workbook;
import java.util.Optional;

/** The other workbooks that formulas may take values from. */
public interface LinkedWorkbooks extends AutoCloseable {
  /**
   * The workbook that a formula names by a number or a path. Empty if the formula is to keep its
   * stored result.
   */
  Optional<Workbook> find(String reference);

  @Override
  void close();
}
