/** Reads xlsb: the package of an xlsx, with binary records in place of XML. */
@NullMarked
package dev.sheaf.workbook.xlsb;

import org.jspecify.annotations.NullMarked;
