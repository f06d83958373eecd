/** SpreadsheetML, the single XML file of Excel 2002 and 2003. */
@NullMarked
package dev.sheaf.workbook.xml2003;

import org.jspecify.annotations.NullMarked;
