package dev.sheaf.spark.bridge;

import dev.sheaf.options.Options;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.SubqueryExpression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;

/** Shows a format the empty files of each V1 scan. It runs once the filters are pushed down. */
final class EmptyFilesRule extends Rule<LogicalPlan> {
  private final SparkSession spark;

  EmptyFilesRule(SparkSession spark) {
    this.spark = spark;
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    IdentityHashMap<LogicalPlan, Expression> conditions = new IdentityHashMap<>();
    Scala.forEachNode(
        plan,
        node -> {
          if (node instanceof Filter filter) {
            conditions.put(filter.child(), filter.condition());
          } else if (node instanceof LogicalRelation scan
              && scan.relation() instanceof HadoopFsRelation files
              && files.fileFormat() instanceof RefusesEmptyFiles format) {
            Expression condition = conditions.remove(node);
            List<ListedFile> empty =
                FileListing.emptyFiles(
                    files, condition == null ? List.of() : pruning(condition).toList());
            if (!empty.isEmpty()) {
              format.refuse(spark, new Options(Scala.options(files.options())), empty);
            }
          }
        });
    return plan;
  }

  /** The parts of a condition that can be judged while planning. */
  private static Stream<Expression> pruning(Expression condition) {
    return condition instanceof And both
        ? Stream.concat(pruning(both.left()), pruning(both.right()))
        : Stream.of(condition)
            .filter(part -> part.deterministic() && !SubqueryExpression.hasSubquery(part));
  }
}
