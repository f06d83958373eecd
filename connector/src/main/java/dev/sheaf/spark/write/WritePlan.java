package dev.sheaf.spark.write;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.workbook.write.SheetPlan;
import java.io.Serializable;
import java.util.List;

/**
 * All that the tasks of a write need to know, checked on the driver.
 *
 * @param partitions the columns that split the output
 * @param cells the columns that become cells
 */
record WritePlan(FilePlan file, List<RowField> partitions, List<RowField> cells, SheetPlan sheet)
    implements Serializable {

  /** Fails on anything that can be known to be wrong before a row is computed. */
  static WritePlan of(
      Target target, List<RowField> columns, List<String> partitionBy, Options given) {
    FilePlan file = new FilePlanner(target, given).plan();
    return new SheetPlanner(file, Sessions.forWriting(target.spark(), given), columns, partitionBy)
        .plan();
  }

  Options options() {
    return file.options();
  }

  WritePlan withoutEncrypting() {
    return new WritePlan(file.withoutEncrypting(), partitions, cells, sheet);
  }
}
