package dev.sheaf.spark.fixedwidth;

import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.BatchFormat;
import dev.sheaf.spark.bridge.FileProvider;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** {@code format("fixedwidth")}. It only chooses between the two V1 formats. */
public final class FixedWidthDataSource extends FileProvider {
  public FixedWidthDataSource() {}

  @Override
  public String shortName() {
    return "fixedwidth";
  }

  @Override
  protected Table table(List<String> paths, Options options, @Nullable StructType given) {
    return new Unreadable();
  }

  @Override
  protected Class<? extends BatchFormat> fallback() {
    return FixedWidthFormat.class;
  }

  @Override
  protected Class<? extends BatchFormat> fallbackForSave() {
    return FixedWidthSaveFormat.class;
  }

  /** Given a table that it cannot read, Spark turns to the V1 format. */
  private static final class Unreadable implements Table {
    @Override
    public String name() {
      return "fixedwidth";
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5 still requires it.
    public StructType schema() {
      return new StructType();
    }

    @Override
    public Set<TableCapability> capabilities() {
      return Set.of();
    }
  }
}
