package dev.sheaf.workbook;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook in which no option chooses a sheet or a range, and no table is looked for. */
public interface PresetWorkbook extends Workbook {
  /** All that is to be read, which may be nothing. */
  List<Area> areas();

  /** The lines behind the rows, if the file's own lines serve as corrupt records. */
  default @Nullable SourceLines lines() {
    return null;
  }
}
