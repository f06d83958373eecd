/** The package around xlsx and xlsb: parts in a zip, tied together by relationships. */
@NullMarked
package dev.sheaf.workbook.opc;

import org.jspecify.annotations.NullMarked;
