package dev.sheaf.spark.bridge;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.execution.datasources.v2.FileScanBuilder;
import org.apache.spark.sql.types.StructType;

/** Inherits Spark's split of a query's filters, so that any filter on partition columns prunes. */
public abstract class PruningScanBuilder extends FileScanBuilder {
  private final FileListing listing;

  protected PruningScanBuilder(SparkSession spark, FileListing listing, StructType dataSchema) {
    super(spark, listing.index(), dataSchema);
    this.listing = listing;
  }

  /** The files that the partition filters leave. */
  protected final List<ListedFile> selectedFiles() {
    return listing.files(filters());
  }

  protected final String describeFilters() {
    return filters().toString();
  }

  private List<Expression> filters() {
    return Scala.list(Scala.call(this, "partitionFilters"), Expression.class);
  }
}
