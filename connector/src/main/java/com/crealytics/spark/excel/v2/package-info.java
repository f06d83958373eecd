/** The class by which onETL tells that spark-excel is installed. */
@NullMarked
package com.crealytics.spark.excel.v2;

import org.jspecify.annotations.NullMarked;
