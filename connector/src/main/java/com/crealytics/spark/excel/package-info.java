/** spark-excel's {@code WorkbookReader}, under one of its package names. */
@NullMarked
package com.crealytics.spark.excel;

import org.jspecify.annotations.NullMarked;
