package dev.sheaf.examples;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** CSV as other programs mean it. */
final class Csv {
  /** Spark's own defaults leave out the header, trim values and escape with a backslash. */
  static final Map<String, String> COMMON_OPTIONS =
      Map.of(
          "header",
          "true",
          "escape",
          "\"",
          "multiLine",
          "true",
          "ignoreLeadingWhiteSpace",
          "false",
          "ignoreTrailingWhiteSpace",
          "false");

  /** Spark would take 00123, +4420 and 12d for numbers. */
  private static final String CODE = "^\\s*(\\+|-?0\\d)|\\d[dDfF]\\s*$";

  /** Spark would put today's date before it. */
  private static final String TIME_OF_DAY = "^\\s*T?\\d{1,2}:";

  private Csv() {}

  /** Infers types if asked to, but leaves a column as text where its type would change a value. */
  static Dataset<Row> read(SparkSession spark, String path, Map<String, String> options) {
    DataFrameReader reader =
        spark.read().options(COMMON_OPTIONS).option("mode", "FAILFAST").options(options);
    StructField[] fields = reader.csv(path).schema().fields();
    Dataset<Row> texts = reader.option("inferSchema", false).csv(path);
    Row changes =
        texts.select(Stream.of(fields).map(Csv::wouldChange).toArray(Column[]::new)).first();
    StructType schema = new StructType();
    for (int i = 0; i < fields.length; i++) {
      schema =
          schema.add(
              fields[i].name(),
              Boolean.TRUE.equals(changes.get(i)) ? DataTypes.StringType : fields[i].dataType());
    }
    return reader.schema(schema).csv(path);
  }

  private static Column wouldChange(StructField field) {
    Column text = functions.col("`" + field.name().replace("`", "``") + "`");
    return functions.max(text.rlike(field.dataType() instanceof NumericType ? CODE : TIME_OF_DAY));
  }
}
