/** Finds the encoding of a text file, and decodes it. */
@NullMarked
package dev.sheaf.workbook.encoding;

import org.jspecify.annotations.NullMarked;
