package dev.sheaf.workbook.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.CellRange;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written into a sheet.
 *
 * @param name a valid sheet name; a sheet that exists is matched ignoring case
 * @param range where the table goes; open sides are as the user left them
 * @param tableName the name of the Excel table to make, if any
 * @param continues whether it takes the rows that did not fit the sheet before
 */
public record SheetPlan(
    String name,
    CellRange range,
    List<ColumnPlan> columns,
    @Nullable String tableName,
    boolean continues)
    implements Serializable {
  public SheetPlan(
      String name, CellRange range, List<ColumnPlan> columns, @Nullable String tableName) {
    this(name, range, columns, tableName, false);
  }

  public boolean hasHeader(Options options) {
    return options.get(WriteOptions.HEADER)
        && (!continues || options.get(WriteOptions.REPEAT_HEADER));
  }
}
