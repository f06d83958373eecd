/** Text with a separator between its fields, as a workbook of one sheet. */
@NullMarked
package dev.sheaf.workbook.delimited;

import org.jspecify.annotations.NullMarked;
