package dev.sheaf.spark.bridge;

import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.V2WriteCommand;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;

/** Tells a table that {@link MatchesColumns} whether an insert goes by name. */
final class ColumnMatchRule extends Rule<LogicalPlan> {
  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    if (plan.containsPattern(TreePattern.COMMAND())) {
      Scala.forEachNode(
          plan,
          node -> {
            if (node instanceof V2WriteCommand write
                && write.table() instanceof DataSourceV2Relation relation
                && relation.table() instanceof MatchesColumns table) {
              table.expectInsert(write.isByName());
            }
          });
    }
    return plan;
  }
}
