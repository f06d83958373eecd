package dev.sheaf.table.convert;

import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.StructField;

/** The column that a filler fills. */
record Target(StructField field, WritableColumnVector vector, FillContext context) {}
