/** Writes Excel 97-2003 workbooks through POI's object model, which holds them in memory. */
@NullMarked
package dev.sheaf.workbook.hssf;

import org.jspecify.annotations.NullMarked;
