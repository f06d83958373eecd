/** The format names of the systems that Sheaf replaces. */
@NullMarked
package dev.sheaf.compat;

import org.jspecify.annotations.NullMarked;
