/** What HTML and Excel 2003 XML have in common: one text holds all the sheets, and lists none. */
@NullMarked
package dev.sheaf.workbook.markup;

import org.jspecify.annotations.NullMarked;
