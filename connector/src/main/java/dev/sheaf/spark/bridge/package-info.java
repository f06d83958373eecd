/**
 * All use of Spark's non-public classes and of Scala's collections. Their signatures differ between
 * Scala 2.12 and 2.13, and this package lets one jar run on both.
 */
@NullMarked
package dev.sheaf.spark.bridge;

import org.jspecify.annotations.NullMarked;
