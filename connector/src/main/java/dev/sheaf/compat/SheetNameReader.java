package dev.sheaf.compat;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.SeqSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Warnings;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/**
 * What is left of spark-excel's {@code WorkbookReader} without POI's classes: the sheets' names.
 */
public abstract class SheetNameReader implements SeqSource.Immutable {
  private final Options options;
  private final String path;
  private final Configuration configuration;

  protected SheetNameReader(Map<String, String> parameters, Configuration configuration) {
    options = new Options(parameters);
    path =
        options
            .text("path")
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Give the workbook's location under the key 'path'."));
    this.configuration = configuration;
  }

  /** All tabs in order, hidden ones and charts too. */
  @Override
  public final scala.collection.immutable.List<String> sheetNames() {
    ReadContext context =
        ReadContext.of(
            path,
            options,
            new Warnings(),
            () -> java.nio.file.Path.of(System.getProperty("java.io.tmpdir")));
    try (OpenFile file =
        OpenFile.of(new org.apache.hadoop.fs.Path(path), configuration, context, bytes -> {})) {
      return SeqSource.seq(file.book().sheets().stream().map(Sheet::name).toList());
    }
  }
}
