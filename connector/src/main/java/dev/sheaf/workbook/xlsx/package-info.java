/**
 * The xlsx format. StAX can read any sheet. A byte scanner, the fast lane, takes the rows and
 * shared strings for as long as they are spelt in the usual ways, then hands the rest of the part
 * to StAX.
 */
@NullMarked
package dev.sheaf.workbook.xlsx;

import org.jspecify.annotations.NullMarked;
