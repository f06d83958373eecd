package dev.sheaf.spark.bridge;

import dev.sheaf.api.Supported;
import java.util.function.Function;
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
}
