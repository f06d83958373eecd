/** Writes xlsx and xlsm. A new workbook is an empty one that is added to. */
@NullMarked
package dev.sheaf.workbook.xlsx.write;

import org.jspecify.annotations.NullMarked;
