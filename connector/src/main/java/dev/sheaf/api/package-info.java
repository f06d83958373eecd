/** The mark of the classes that later releases keep. */
@NullMarked
package dev.sheaf.api;

import org.jspecify.annotations.NullMarked;
