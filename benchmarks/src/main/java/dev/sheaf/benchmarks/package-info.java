/** Sheaf's speed beside its peers, and its memory. {@code docs/performance.md} gives the method. */
@NullMarked
package dev.sheaf.benchmarks;

import org.jspecify.annotations.NullMarked;
