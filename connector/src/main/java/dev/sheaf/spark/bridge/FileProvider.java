package dev.sheaf.spark.bridge;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sheaf.options.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.execution.datasources.FileFormat;
import org.apache.spark.sql.execution.datasources.v2.FileDataSourceV2;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/**
 * A table provider that Spark routes as it does its own file sources: to V2 where it can, and to a
 * V1 format for the rest. Spark makes one instance per load.
 */
public abstract class FileProvider implements FileDataSourceV2 {
  /** Kept from {@code inferSchema} to {@code getTable}, so that files are listed and read once. */
  private @Nullable Table inferred;

  protected FileProvider() {}

  protected abstract Table table(List<String> paths, Options options, @Nullable StructType given);

  /**
   * Whether the table is being made for {@code CREATE TEMPORARY VIEW}, which Spark never refreshes.
   */
  protected static boolean isForView() {
    return Callers.include(".CreateTempViewUsing", "run");
  }

  protected abstract Class<? extends BatchFormat> fallback();

  /** The fallback for {@code df.write.save}, which must implement {@link Saving}. */
  protected abstract Class<? extends BatchFormat> fallbackForSave();

  /**
   * Spark asks one question for all its V1 routes, but a format that can save breaks partitioned
   * {@code CREATE TABLE AS SELECT}. So the answer depends on who asks. The tests that save a single
   * file hold this to each supported Spark.
   */
  @Override
  public final Class<? extends FileFormat> fallbackFileFormat() {
    boolean isSave = Callers.include(".datasources.DataSource", "planForWriting");
    return isSave ? fallbackForSave() : fallback();
  }

  @Override
  public final Table getTable(CaseInsensitiveStringMap options) {
    return table(paths(options), new Options(options.asCaseSensitiveMap()), null);
  }

  @Override
  public final Table getTable(CaseInsensitiveStringMap options, StructType schema) {
    return table(paths(options), new Options(options.asCaseSensitiveMap()), schema);
  }

  @Override
  @SuppressWarnings("deprecation") // Spark asks for a StructType here.
  public final StructType inferSchema(CaseInsensitiveStringMap options) {
    inferred = getTable(options);
    return inferred.schema();
  }

  @Override
  public final Table getTable(
      StructType schema, Transform[] partitioning, Map<String, String> options) {
    Table table =
        inferred != null ? inferred : getTable(new CaseInsensitiveStringMap(options), schema);
    inferred = null;
    return table;
  }

  private static List<String> paths(CaseInsensitiveStringMap options) {
    List<String> paths = new ArrayList<>(jsonList(options.get("paths")));
    if (options.containsKey("path")) {
      paths.add(options.get("path"));
    }
    return paths;
  }

  /** Spark passes lists of paths and of columns as JSON. */
  static List<String> jsonList(@Nullable String json) {
    try {
      return json == null ? List.of() : List.of(new ObjectMapper().readValue(json, String[].class));
    } catch (IOException e) {
      throw new IllegalArgumentException(json + " is no JSON array of strings.", e);
    }
  }

  /** The getter of a private field of the Scala trait, which only the overridden methods use. */
  @Override
  public final @Nullable Table org$apache$spark$sql$execution$datasources$v2$FileDataSourceV2$$t() {
    return inferred;
  }

  @Override
  public final void org$apache$spark$sql$execution$datasources$v2$FileDataSourceV2$$t_$eq(
      @Nullable Table table) {
    inferred = table;
  }
}
