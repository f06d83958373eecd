/** Cells as text: the stored value in one fixed spelling, or what Excel would display. */
@NullMarked
package dev.sheaf.workbook.text;

import org.jspecify.annotations.NullMarked;
