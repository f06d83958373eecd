/** Plans a scan on the driver and reads its partitions on the executors. */
@NullMarked
package dev.sheaf.spark.read;

import org.jspecify.annotations.NullMarked;
