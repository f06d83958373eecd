/** What outgrows the heap: the shared strings, and the scratch files that take their overflow. */
@NullMarked
package dev.sheaf.workbook.spill;

import org.jspecify.annotations.NullMarked;
