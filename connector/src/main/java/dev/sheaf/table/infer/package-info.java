/** Works out a column's type from its cells. */
@NullMarked
package dev.sheaf.table.infer;

import org.jspecify.annotations.NullMarked;
