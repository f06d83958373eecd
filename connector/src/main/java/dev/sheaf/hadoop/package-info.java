/** Workbooks on Hadoop's file systems. */
@NullMarked
package dev.sheaf.hadoop;

import org.jspecify.annotations.NullMarked;
