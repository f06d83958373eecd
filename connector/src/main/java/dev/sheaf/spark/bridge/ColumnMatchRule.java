package dev.sheaf.spark.bridge;

import org.apache.spark.sql.catalyst.plans.logical.AppendData;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.OverwriteByExpression;
import org.apache.spark.sql.catalyst.plans.logical.OverwritePartitionsDynamic;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.connector.write.Write;

/** Tells each write that {@link MatchesColumns} whether its insert goes by name. */
final class ColumnMatchRule extends Rule<LogicalPlan> {
  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    if (plan.containsPattern(TreePattern.COMMAND())) {
      Scala.forEachNode(
          plan,
          node -> {
            if (node instanceof AppendData insert) {
              tell(insert.write(), insert.isByName());
            } else if (node instanceof OverwriteByExpression insert) {
              tell(insert.write(), insert.isByName());
            } else if (node instanceof OverwritePartitionsDynamic insert) {
              tell(insert.write(), insert.isByName());
            }
          });
    }
    return plan;
  }

  private static void tell(scala.Option<Write> write, boolean isByName) {
    if (write.isDefined() && write.get() instanceof MatchesColumns matching) {
      matching.expectInsert(isByName);
    }
  }
}
