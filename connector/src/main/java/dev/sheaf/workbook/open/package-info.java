/** Tells from a file's content what it is, and opens it as a workbook. */
@NullMarked
package dev.sheaf.workbook.open;

import org.jspecify.annotations.NullMarked;
