/** Comments, links and fills, as the formats that stream their cells gather and give them. */
@NullMarked
package dev.sheaf.workbook.details;

import org.jspecify.annotations.NullMarked;
