package dev.sheaf.table;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Sheet;

/** The cells of one sheet that hold a table. */
public record Area(Sheet sheet, CellRange range) {}
