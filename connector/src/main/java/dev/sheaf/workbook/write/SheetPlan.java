package dev.sheaf.workbook.write;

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
 */
public record SheetPlan(
    String name, CellRange range, List<ColumnPlan> columns, @Nullable String tableName)
    implements Serializable {}
