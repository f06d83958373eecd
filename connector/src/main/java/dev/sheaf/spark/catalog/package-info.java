/** A folder of workbooks as a Spark catalog. */
@NullMarked
package dev.sheaf.spark.catalog;

import org.jspecify.annotations.NullMarked;
