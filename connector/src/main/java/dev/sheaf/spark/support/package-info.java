/** What reads and writes share. */
@NullMarked
package dev.sheaf.spark.support;

import org.jspecify.annotations.NullMarked;
