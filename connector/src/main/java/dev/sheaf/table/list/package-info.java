/** The operations that list sheets, cells or rows under a fixed schema. */
@NullMarked
package dev.sheaf.table.list;

import org.jspecify.annotations.NullMarked;
