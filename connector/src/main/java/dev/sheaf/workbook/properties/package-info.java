/** Document properties, and choosing files by them. */
@NullMarked
package dev.sheaf.workbook.properties;

import org.jspecify.annotations.NullMarked;
