/** Pull parsing of XML by local names, with no DOCTYPE and within the limits. */
@NullMarked
package dev.sheaf.workbook.xml;

import org.jspecify.annotations.NullMarked;
