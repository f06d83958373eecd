package dev.sheaf.spark.write;

import dev.sheaf.options.Options;
import dev.sheaf.options.OverwriteMode;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Quoting;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.functions;

/** {@code df.write.save}: applies the save mode, then starts the V2 write. */
public final class Save {
  private static final String ORDER = "__sheaf_order";

  private Save() {}

  public static void run(
      Dataset<Row> frame, String path, List<String> partitionBy, SaveMode mode, Options options) {
    Target target = Target.of(frame.sparkSession(), path, options);
    WritePlan plan = WritePlan.of(target, RowField.allOf(frame.schema()), partitionBy, options);
    if ((mode == SaveMode.ErrorIfExists || mode == SaveMode.Ignore) && target.isTaken()) {
      if (mode == SaveMode.Ignore) {
        return;
      }
      Sessions.throwPathExists(plan.file().target());
    }
    if (mode == SaveMode.Append && plan.file().isSingleFile() && target.isFolder()) {
      throw plan.file().noWorkbook();
    }
    boolean isDynamic =
        !plan.file().isSingleFile()
            && plan.options().get(WriteOptions.PARTITION_OVERWRITE_MODE) == OverwriteMode.DYNAMIC;
    Existing existing =
        switch (mode) {
          case Append -> Existing.KEEP;
          case Overwrite -> isDynamic ? Existing.REPLACE_PARTITIONS : Existing.REPLACE;
          case ErrorIfExists, Ignore -> Existing.REFUSE;
        };
    PlannedWrites.run(
        grouped(frame, plan), plan.file().path(), ExcelWrite.of(plan, existing, List.of()));
  }

  /**
   * Brings each partition's rows together and keeps their order, which Spark 4's own sort for a
   * write does not.
   */
  private static Dataset<Row> grouped(Dataset<Row> frame, WritePlan plan) {
    if (plan.partitions().isEmpty()) {
      return frame;
    }
    Stream<String> keys = plan.partitions().stream().map(RowField::name);
    Column[] order =
        Stream.concat(keys, Stream.of(ORDER))
            .map(name -> functions.col(Quoting.column(name)))
            .toArray(Column[]::new);
    return frame
        .withColumn(ORDER, functions.monotonically_increasing_id())
        .sortWithinPartitions(order)
        .drop(ORDER);
  }
}
