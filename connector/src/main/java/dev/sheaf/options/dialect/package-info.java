/** Other systems' option names and defaults, as tables over Sheaf's own options. */
@NullMarked
package dev.sheaf.options.dialect;

import org.jspecify.annotations.NullMarked;
