package dev.sheaf.spark;

import dev.sheaf.options.DialectName;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.Saving;
import dev.sheaf.spark.write.Save;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;

/**
 * What Spark is given for {@code df.write.save}, so that the write goes through V2 and keeps old
 * data until it commits.
 */
public class ExcelSaveFormat extends ExcelFileFormat implements Saving {
  public ExcelSaveFormat() {}

  protected ExcelSaveFormat(DialectName dialect) {
    super(dialect);
  }

  @Override
  public void save(
      Dataset<Row> frame, String path, List<String> partitionBy, SaveMode mode, Options options) {
    Save.run(frame, path, partitionBy, mode, preset(options));
  }
}
