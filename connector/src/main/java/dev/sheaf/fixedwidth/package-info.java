/** Lines of fixed-width text as rows of text cells, and back. */
@NullMarked
package dev.sheaf.fixedwidth;

import org.jspecify.annotations.NullMarked;
