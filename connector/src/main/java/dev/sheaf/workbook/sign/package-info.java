/**
 * The digital signatures of an xlsx, as ECMA-376 part 2 defines them, with the JDK's cryptography.
 */
@NullMarked
package dev.sheaf.workbook.sign;

import org.jspecify.annotations.NullMarked;
