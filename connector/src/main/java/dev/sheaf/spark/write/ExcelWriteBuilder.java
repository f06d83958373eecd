package dev.sheaf.spark.write;

import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.SupportsDynamicOverwrite;
import org.apache.spark.sql.connector.write.SupportsTruncate;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriteBuilder;

/** Builds the V2 write of a plan. */
public final class ExcelWriteBuilder implements SupportsTruncate, SupportsDynamicOverwrite {
  private final WritePlan plan;
  private final Existing existing;

  public ExcelWriteBuilder(WritePlan plan, Existing existing) {
    this.plan = plan;
    this.existing = existing;
  }

  @Override
  public WriteBuilder truncate() {
    return new ExcelWriteBuilder(plan, Existing.REPLACE);
  }

  @Override
  public WriteBuilder overwriteDynamicPartitions() {
    return new ExcelWriteBuilder(plan, Existing.REPLACE_PARTITIONS);
  }

  @Override
  public Write build() {
    return new ExcelWrite(
        plan.isSingleFile() ? new SingleFileWrite(plan, existing) : new FolderWrite(plan, existing),
        plan.path());
  }

  private record ExcelWrite(BatchWrite toBatch, String path) implements Write {
    @Override
    public CustomMetric[] supportedCustomMetrics() {
      return WriteCounts.declared();
    }

    @Override
    public String description() {
      return toString();
    }

    @Override
    public String toString() {
      return "ExcelWrite " + path;
    }
  }
}
