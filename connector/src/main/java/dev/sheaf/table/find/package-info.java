/** Finds a table in a sheet: its header, its width and its data rows. */
@NullMarked
package dev.sheaf.table.find;

import org.jspecify.annotations.NullMarked;
