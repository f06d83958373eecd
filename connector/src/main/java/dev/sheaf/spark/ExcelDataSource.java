package dev.sheaf.spark;

import dev.sheaf.api.Supported;
import dev.sheaf.options.DialectName;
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
  private final String name;
  private final @Nullable DialectName dialect;
  private final Class<? extends ExcelFileFormat> tableFormat;
  private final Class<? extends ExcelSaveFormat> saveFormat;

  public ExcelDataSource() {
    this("excel");
  }

  ExcelDataSource(String name) {
    this(name, null, ExcelFileFormat.class, ExcelSaveFormat.class);
  }

  /**
   * A format name that fixes the dialect. Spark makes the two formats from their classes alone, so
   * each must fix it too.
   */
  protected ExcelDataSource(
      String name,
      @Nullable DialectName dialect,
      Class<? extends ExcelFileFormat> tableFormat,
      Class<? extends ExcelSaveFormat> saveFormat) {
    this.name = name;
    this.dialect = dialect;
    this.tableFormat = tableFormat;
    this.saveFormat = saveFormat;
  }

  @Override
  public final String shortName() {
    return name;
  }

  @Override
  public final String keyPrefix() {
    return "excel";
  }

  @Override
  protected final Table table(List<String> paths, Options options, @Nullable StructType given) {
    return new ExcelTable(
        SparkSession.active(),
        paths,
        dialect == null ? options : dialect.imposedOn(options),
        given,
        isForView());
  }

  @Override
  protected final Class<? extends BatchFormat> fallback() {
    return tableFormat;
  }

  @Override
  protected final Class<? extends BatchFormat> fallbackForSave() {
    return saveFormat;
  }
}
