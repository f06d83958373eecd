/** Zip files, read through the central directory with few, large, positioned reads. */
@NullMarked
package dev.sheaf.workbook.zip;

import org.jspecify.annotations.NullMarked;
