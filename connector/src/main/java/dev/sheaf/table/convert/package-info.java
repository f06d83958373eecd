/** Converts cells to Spark's types, with one filler per column. */
@NullMarked
package dev.sheaf.table.convert;

import org.jspecify.annotations.NullMarked;
