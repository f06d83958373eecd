/** Turns sheets into tables: where the table is, its columns and their types, and its rows. */
@NullMarked
package dev.sheaf.table;

import org.jspecify.annotations.NullMarked;
