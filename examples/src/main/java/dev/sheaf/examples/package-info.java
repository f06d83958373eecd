/** One small program per task. {@code examples/run} starts them on embedded Spark. */
@NullMarked
package dev.sheaf.examples;

import org.jspecify.annotations.NullMarked;
