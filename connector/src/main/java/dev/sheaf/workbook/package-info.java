/**
 * Workbooks as sheets of rows of cells, whatever the file format. Knows neither Spark nor Hadoop.
 */
@NullMarked
package dev.sheaf.workbook;

import org.jspecify.annotations.NullMarked;
