package dev.sheaf.spark.bridge;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.execution.datasources.DataSourceUtils$;
import org.apache.spark.sql.execution.datasources.v2.FileScanBuilder;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/**
 * Lets any filter on partition columns prune, which Spark offers only to its own kind of builder.
 */
public abstract class PruningScanBuilder extends FileScanBuilder {
  private final FileListing listing;
  private List<Expression> partitionFilters = List.of();

  protected PruningScanBuilder(SparkSession spark, FileListing listing, StructType dataSchema) {
    super(spark, listing.index(), dataSchema);
    this.listing = listing;
  }

  /** The files that the partition filters leave. */
  protected final List<ListedFile> selectedFiles() {
    return listing.files(partitionFilters);
  }

  protected final String describeFilters() {
    return partitionFilters.toString();
  }

  /**
   * Returns the filters that Spark must still apply. The inherited method loses one that calls a
   * Python function on a partition column.
   */
  @Override
  public final scala.collection.Seq<Expression> pushFilters(
      scala.collection.Seq<Expression> filters) {
    List<Expression> candidates = new ArrayList<>();
    List<Expression> remaining = new ArrayList<>();
    for (Expression filter : Scala.list(filters, Expression.class)) {
      (runsOnDriver(filter) ? candidates : remaining).add(filter);
    }
    Tuple2<?, ?> split =
        (Tuple2<?, ?>)
            Scala.call(
                DataSourceUtils$.MODULE$,
                "getPartitionFiltersAndDataFilters",
                listing.partitionSchema(),
                Scala.seq(candidates));
    partitionFilters = Scala.list(split._1(), Expression.class);
    remaining.addAll(0, Scala.list(split._2(), Expression.class));
    return Scala.seq(remaining);
  }

  /** The same method as Scala 2.13 declares it. */
  public final scala.collection.immutable.Seq<Expression> pushFilters(
      scala.collection.immutable.Seq<Expression> filters) {
    return (scala.collection.immutable.Seq<Expression>)
        pushFilters((scala.collection.Seq<Expression>) filters);
  }

  private static boolean runsOnDriver(Expression filter) {
    return filter.deterministic()
        && !filter.containsPattern(TreePattern.PYTHON_UDF())
        && !filter.containsPattern(TreePattern.PLAN_EXPRESSION());
  }
}
