/** Every option, declared once with its name, default, check and help text. */
@NullMarked
package dev.sheaf.options;

import org.jspecify.annotations.NullMarked;
