/** HTML tables as sheets, also when the page is wrapped in MIME. */
@NullMarked
package dev.sheaf.workbook.html;

import org.jspecify.annotations.NullMarked;
