package dev.sheaf.spark.bridge;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;

/** Adds rules to the end of the optimizer of a session that has already started. */
public final class LateRules {
  private LateRules() {}

  /**
   * For a session without {@link Extensions}: PySpark 3.5 loads no services, and a jar may be added
   * after the start.
   */
  static void standInForExtensions(SparkSession spark) {
    List<Object> analyzers =
        Scala.list(
            Scala.call(spark.sessionState().analyzer(), "postHocResolutionRules"), Object.class);
    if (analyzers.stream().noneMatch(InsertRule.class::isInstance)) {
      add(spark, new InsertRule(spark, true));
      add(spark, new EmptyFilesRule(spark));
    }
  }

  /** No extension runs after Spark has built the writes, so every session gets this rule here. */
  public static void matchColumns(SparkSession spark) {
    add(spark, new ColumnMatchRule());
  }

  private static synchronized void add(SparkSession spark, Rule<LogicalPlan> rule) {
    List<Object> rules =
        Scala.list(Scala.call(spark.experimental(), "extraOptimizations"), Object.class);
    if (rules.stream().noneMatch(rule.getClass()::isInstance)) {
      rules.add(rule);
      Scala.call(spark.experimental(), "extraOptimizations_$eq", Scala.seq(rules));
    }
  }
}
