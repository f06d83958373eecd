/** The class by which onETL tells that spark-excel is installed. */
@NullMarked
package dev.mauch.spark.excel.v2;

import org.jspecify.annotations.NullMarked;
