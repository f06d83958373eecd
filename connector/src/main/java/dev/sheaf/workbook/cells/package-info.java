/**
 * Writes cells at addresses of their own, with formulas and comments, through POI's object model.
 */
@NullMarked
package dev.sheaf.workbook.cells;

import org.jspecify.annotations.NullMarked;
