package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.python.PythonUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.V2WriteCommand;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.datasources.InsertIntoHadoopFsRelationCommand;
import org.apache.spark.sql.execution.datasources.SaveIntoDataSourceCommand;
import org.apache.spark.sql.execution.datasources.WriteFiles;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractPartialFunction;
import scala.runtime.BoxedUnit;

/**
 * Hands an insert to its format if that asks for it. Spark's own would replace a workbook by a
 * folder.
 */
final class InsertRule extends Rule<LogicalPlan> {
  private final SparkSession spark;
  private final boolean isLate;

  InsertRule(SparkSession spark) {
    this(spark, false);
  }

  private InsertRule(SparkSession spark, boolean isLate) {
    this.spark = spark;
    this.isLate = isLate;
  }

  /**
   * Adds the rule to the optimizer of a session that lacks {@link Extensions}: PySpark 3.5 loads no
   * services, and a jar may be added after the start.
   */
  static synchronized void ensureIn(SparkSession spark) {
    List<Object> extras =
        Scala.list(Scala.call(spark.experimental(), "extraOptimizations"), Object.class);
    List<Object> analyzers =
        Scala.list(
            Scala.call(spark.sessionState().analyzer(), "postHocResolutionRules"), Object.class);
    if (Stream.concat(extras.stream(), analyzers.stream())
        .noneMatch(InsertRule.class::isInstance)) {
      extras.add(new InsertRule(spark, true));
      Scala.call(spark.experimental(), "extraOptimizations_$eq", Scala.seq(extras));
    }
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    plan.foreach(
        new AbstractFunction1<LogicalPlan, BoxedUnit>() {
          @Override
          public BoxedUnit apply(LogicalPlan node) {
            if (node instanceof V2WriteCommand write
                && write.table() instanceof DataSourceV2Relation relation
                && relation.table() instanceof MatchesColumns table) {
              table.expectInsert(write.isByName());
            }
            return BoxedUnit.UNIT;
          }
        });
    if (plan instanceof InsertIntoHadoopFsRelationCommand insert
        && insert.fileFormat() instanceof CheckedWrites format
        && insert.query().resolved()) {
      format.checkWrite(
          spark, insert.outputPath().toString(), dataColumns(insert), optionsOf(insert));
    }
    AbstractPartialFunction<LogicalPlan, LogicalPlan> redirection =
        new AbstractPartialFunction<>() {
          @Override
          public boolean isDefinedAt(LogicalPlan node) {
            return node instanceof InsertIntoHadoopFsRelationCommand insert
                && insert.fileFormat() instanceof OwnInserts format
                && insert.query().resolved()
                && format.takesInsert(spark, insert.outputPath().toString(), optionsOf(insert));
          }

          @Override
          public LogicalPlan apply(LogicalPlan node) {
            return redirect((InsertIntoHadoopFsRelationCommand) node);
          }
        };
    return isLate ? plan.transformDown(redirection) : plan.resolveOperators(redirection);
  }

  private static StructType dataColumns(InsertIntoHadoopFsRelationCommand insert) {
    List<String> names = Scala.list(Scala.call(insert, "outputColumnNames"), String.class);
    List<Attribute> partitions =
        Scala.list(Scala.call(insert, "partitionColumns"), Attribute.class);
    StructField[] fields = insert.query().schema().fields();
    StructType columns = new StructType();
    for (int i = 0; i < fields.length; i++) {
      String name = names.get(i);
      if (partitions.stream().noneMatch(partition -> partition.name().equalsIgnoreCase(name))) {
        columns = columns.add(name, fields[i].dataType());
      }
    }
    return columns;
  }

  private static Options optionsOf(InsertIntoHadoopFsRelationCommand insert) {
    return new Options(Scala.options(insert.options()));
  }

  private static LogicalPlan redirect(InsertIntoHadoopFsRelationCommand insert) {
    String path = insert.outputPath().toString();
    if (!Scala.list(Scala.call(insert, "partitionColumns"), Object.class).isEmpty()
        || insert.bucketSpec().isDefined()) {
      throw new IllegalArgumentException(
          path
              + " is one workbook, so its table can have no partitions or buckets. Give the table a"
              + " folder.");
    }
    LogicalPlan query =
        insert.query() instanceof WriteFiles planned ? planned.child() : insert.query();
    return new SaveIntoDataSourceCommand(
        query, new Redirected(insert), PythonUtils.toScalaMap(Map.of("path", path)), insert.mode());
  }

  /** Holds the table's options itself, so that they appear in no plan. */
  private record Redirected(InsertIntoHadoopFsRelationCommand insert) implements Saving {
    @Override
    public void save(
        Dataset<Row> frame, String path, List<String> partitionBy, SaveMode mode, Options ignored) {
      String[] names =
          Scala.list(Scala.call(insert, "outputColumnNames"), String.class).toArray(String[]::new);
      ((OwnInserts) insert.fileFormat())
          .insert(frame.toDF(names), path, mode == SaveMode.Overwrite, optionsOf(insert));
      if (insert.fileIndex().isDefined()) {
        insert.fileIndex().get().refresh();
      }
    }

    @Override
    public String toString() {
      return insert.fileFormat().toString();
    }
  }
}
