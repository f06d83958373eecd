/** spark-excel's {@code WorkbookReader}, under one of its package names. */
@NullMarked
package dev.mauch.spark.excel;

import org.jspecify.annotations.NullMarked;
