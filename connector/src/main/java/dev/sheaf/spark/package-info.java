/** The entry points that Spark finds by name. */
@NullMarked
package dev.sheaf.spark;

import org.jspecify.annotations.NullMarked;
