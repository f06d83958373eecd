/** {@code format("fixedwidth")}: the entry point, and its files on Hadoop. */
@NullMarked
package dev.sheaf.spark.fixedwidth;

import org.jspecify.annotations.NullMarked;
