package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.python.PythonUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.command.CommandUtils$;
import org.apache.spark.sql.execution.datasources.InsertIntoHadoopFsRelationCommand;
import org.apache.spark.sql.execution.datasources.SaveIntoDataSourceCommand;
import org.apache.spark.sql.execution.datasources.WriteFiles;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.runtime.AbstractPartialFunction;

/**
 * Sends a SQL insert on the route that its format chooses. Spark's command deletes the old data
 * before it asks the format anything, and would replace a workbook by a folder.
 */
final class InsertRule extends Rule<LogicalPlan> {
  private final SparkSession spark;
  private final boolean isInOptimizer;

  InsertRule(SparkSession spark, boolean isInOptimizer) {
    this.spark = spark;
    this.isInOptimizer = isInOptimizer;
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    AbstractPartialFunction<LogicalPlan, LogicalPlan> routing =
        new AbstractPartialFunction<>() {
          @Override
          public boolean isDefinedAt(LogicalPlan node) {
            return node instanceof InsertIntoHadoopFsRelationCommand insert
                && insert.fileFormat() instanceof BatchFormat
                && insert.query().resolved();
          }

          @Override
          public LogicalPlan apply(LogicalPlan node) {
            return route((InsertIntoHadoopFsRelationCommand) node);
          }
        };
    return isInOptimizer ? plan.transformDown(routing) : plan.resolveOperators(routing);
  }

  private LogicalPlan route(InsertIntoHadoopFsRelationCommand insert) {
    String path = insert.outputPath().toString();
    LogicalPlan query =
        insert.query() instanceof WriteFiles planned ? planned.child() : insert.query();
    List<String> names = Scala.list(Scala.call(insert, "outputColumnNames"), String.class);
    List<Attribute> partitions =
        Scala.list(Scala.call(insert, "partitionColumns"), Attribute.class);
    StructField[] fields = query.schema().fields();
    List<StructField> columns =
        IntStream.range(0, fields.length)
            .mapToObj(i -> DataTypes.createStructField(names.get(i), fields[i].dataType(), true))
            .filter(
                field ->
                    partitions.stream().noneMatch(key -> key.name().equalsIgnoreCase(field.name())))
            .toList();
    InsertRoute route =
        ((BatchFormat) insert.fileFormat())
            .route(
                spark,
                path,
                new StructType(columns.toArray(StructField[]::new)),
                new Options(Scala.options(insert.options())));
    if (route instanceof InsertRoute.BySpark folder) {
      return withOptions(insert, folder.options());
    }
    if (!partitions.isEmpty() || insert.bucketSpec().isDefined()) {
      throw new IllegalArgumentException(
          path
              + " is one workbook, so its table can have no partitions or buckets. Give the table a"
              + " folder.");
    }
    return new SaveIntoDataSourceCommand(
        query,
        new Redirected(insert, names, (InsertRoute.ByFormat) route),
        PythonUtils.toScalaMap(Map.of("path", path)),
        insert.mode());
  }

  /** The command's constructor takes a {@code Seq}, so it is copied field by field. */
  private static LogicalPlan withOptions(
      InsertIntoHadoopFsRelationCommand insert, Map<String, String> more) {
    Object[] fields =
        IntStream.range(0, insert.productArity()).mapToObj(insert::productElement).toArray();
    fields[Arrays.asList(fields).lastIndexOf(insert.options())] =
        Scala.with(insert.options(), more);
    return insert.makeCopy(fields);
  }

  /** Holds the table's options itself, so that they appear in no plan. */
  private record Redirected(
      InsertIntoHadoopFsRelationCommand insert, List<String> names, InsertRoute.ByFormat route)
      implements Saving {
    @Override
    public void save(
        Dataset<Row> frame, String path, List<String> partitionBy, SaveMode mode, Options ignored) {
      route.insert(frame.toDF(names.toArray(String[]::new)), mode == SaveMode.Overwrite);
      if (insert.fileIndex().isDefined()) {
        insert.fileIndex().get().refresh();
      }
      if (insert.catalogTable().isDefined()) {
        Scala.call(
            CommandUtils$.MODULE$,
            "updateTableStats",
            frame.sparkSession(),
            insert.catalogTable().get());
      }
    }

    @Override
    public String toString() {
      return insert.fileFormat().toString();
    }
  }
}
