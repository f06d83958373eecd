/** Excel 97-2003 workbooks: a stream of BIFF records, with a substream for each sheet. */
@NullMarked
package dev.sheaf.workbook.xls;

import org.jspecify.annotations.NullMarked;
