/** What needs POI's object model or its formula engine: recalculation, and the details of xls. */
@NullMarked
package dev.sheaf.workbook.poi;

import org.jspecify.annotations.NullMarked;
