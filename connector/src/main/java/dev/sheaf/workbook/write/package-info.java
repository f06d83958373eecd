/** What every format's writer implements, and what they share. */
@NullMarked
package dev.sheaf.workbook.write;

import org.jspecify.annotations.NullMarked;
