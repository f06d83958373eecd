package dev.sheaf.spark.bridge;

import dev.sheaf.api.Supported;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.SparkSessionExtensionsProvider;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Spark finds this as a service when a session starts, so no setting is needed. Where it does not,
 * as in PySpark 3.5, name this class in {@code spark.sql.extensions}.
 */
@Supported(nameOnly = true)
public final class Extensions extends AbstractFunction1<SparkSessionExtensions, BoxedUnit>
    implements SparkSessionExtensionsProvider {
  public Extensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    extensions.injectPostHocResolutionRule(builder(spark -> new InsertRule(spark, false)));
    extensions.injectPostHocResolutionRule(builder(spark -> new ColumnMatchRule()));
    extensions.injectPreCBORule(builder(EmptyFilesRule::new));
    return BoxedUnit.UNIT;
  }

  private static AbstractFunction1<SparkSession, Rule<LogicalPlan>> builder(
      Function<SparkSession, Rule<LogicalPlan>> rule) {
    return new AbstractFunction1<>() {
      @Override
      public Rule<LogicalPlan> apply(SparkSession spark) {
        return rule.apply(spark);
      }
    };
  }

  /**
   * Adds the rules that can still act there to the optimizer of a session that lacks them: PySpark
   * 3.5 loads no services, and a jar may be added after the start.
   */
  static synchronized void ensureIn(SparkSession spark) {
    List<Object> extras =
        Scala.list(Scala.call(spark.experimental(), "extraOptimizations"), Object.class);
    List<Object> analyzers =
        Scala.list(
            Scala.call(spark.sessionState().analyzer(), "postHocResolutionRules"), Object.class);
    if (Stream.concat(extras.stream(), analyzers.stream())
        .noneMatch(InsertRule.class::isInstance)) {
      extras.addAll(List.of(new InsertRule(spark, true), new EmptyFilesRule(spark)));
      Scala.call(spark.experimental(), "extraOptimizations_$eq", Scala.seq(extras));
    }
  }
}
