/** Plans a write, encodes rows on the executors, and commits on the driver. */
@NullMarked
package dev.sheaf.spark.write;

import org.jspecify.annotations.NullMarked;
