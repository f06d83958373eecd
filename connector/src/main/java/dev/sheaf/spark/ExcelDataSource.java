package dev.sheaf.spark;

import dev.sheaf.api.Supported;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.FileProvider;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SessionConfigSupport;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** {@code format("excel")}. The name of this class serves as a format's name too. */
@Supported(nameOnly = true)
public class ExcelDataSource extends FileProvider implements SessionConfigSupport {
  public ExcelDataSource() {}

  @Override
  public String shortName() {
    return "excel";
  }

  @Override
  public String keyPrefix() {
    return "excel";
  }

  /** Lets another format name fix some options, such as its dialect. */
  protected Options preset(Options options) {
    return options;
  }

  @Override
  protected Table table(List<String> paths, Options options, @Nullable StructType given) {
    return new ExcelTable(SparkSession.active(), paths, preset(options), given, isForView());
  }

  @Override
  protected Class<? extends BatchFormat> fallback() {
    return ExcelFileFormat.class;
  }

  @Override
  protected Class<? extends BatchFormat> fallbackForSave() {
    return ExcelSaveFormat.class;
  }
}
