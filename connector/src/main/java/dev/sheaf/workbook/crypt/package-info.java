/** Opens encrypted workbooks. What is decrypted stays in memory. */
@NullMarked
package dev.sheaf.workbook.crypt;

import org.jspecify.annotations.NullMarked;
