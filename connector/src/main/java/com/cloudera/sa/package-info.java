/** The class names of ExcelFileInputFormat, so that its users' jobs run on Sheaf unchanged. */
@NullMarked
package com.cloudera.sa;

import org.jspecify.annotations.NullMarked;
