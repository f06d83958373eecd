package dev.sheaf.workbook.write;

import dev.sheaf.workbook.Sheet;
import java.util.List;

/** Writes one workbook to a stream, a sheet at a time. For use by one thread. */
public interface WorkbookWriter extends AutoCloseable {
  /** The tabs that the workbook had before this write, in order. */
  List<Sheet> existingSheets();

  /** Ends the sheet before, if any, and starts one. No name may come twice. */
  SheetWriter startSheet(SheetPlan plan);

  /**
   * Removes the existing sheet of exactly this name. Nothing else may be done before {@link
   * #finish}.
   */
  void removeSheet(String name);

  /** Completes the workbook. The stream is flushed, and is its opener's to close. */
  void finish();

  /** Frees what the writer holds. Without {@link #finish} the output is no workbook. */
  @Override
  void close();
}
