/** Reads values that people typed as text: numbers, dates, times and the words for nothing. */
@NullMarked
package dev.sheaf.table.typed;

import org.jspecify.annotations.NullMarked;
