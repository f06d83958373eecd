/** Turns the options that name sheets and ranges into the areas of a workbook. */
@NullMarked
package dev.sheaf.table.address;

import org.jspecify.annotations.NullMarked;
