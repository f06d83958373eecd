/** Compound files, the container of xls and of encrypted xlsx. */
@NullMarked
package dev.sheaf.workbook.compound;

import org.jspecify.annotations.NullMarked;
