package dev.sheaf.workbook;

import java.util.List;

/**
 * A table made with Excel's <i>Format as Table</i>.
 *
 * @param area all its cells, those of header and totals included
 * @param columns the columns' names, which a table has even if it shows no header
 */
public record NamedTable(
    String name, Area area, int headerRows, int totalsRows, List<String> columns) {}
