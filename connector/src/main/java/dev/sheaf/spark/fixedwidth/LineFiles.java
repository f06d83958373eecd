package dev.sheaf.spark.fixedwidth;

import dev.sheaf.fixedwidth.LineFormat;
import dev.sheaf.hadoop.Codecs;
import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.RowFiles;
import dev.sheaf.spark.bridge.Sessions;
import dev.sheaf.spark.support.Storage;
import dev.sheaf.workbook.Place;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

/** Writes rows as the lines of the files that Spark names. */
final class LineFiles implements RowFiles {
  private static final long serialVersionUID = 1L;

  private final String folder;
  private final StructType schema;
  private final Options options;
  private final Storage storage;
  private final String suffix;

  /** Fails on all that is wrong whatever the rows are. */
  LineFiles(SparkSession spark, String folder, StructType schema, Options options) {
    this.folder = folder;
    this.schema = schema;
    this.options = Sessions.withDefaults(spark, options);
    storage = new Storage(spark, options);
    var unusedTexts = new FieldTexts(schema, this.options);
    var unusedHeader = header(format());
    suffix = ".txt" + codec().map(CompressionCodec::getDefaultExtension).orElse("");
  }

  /** Readies this for being sent to tasks. */
  LineFiles share() {
    storage.share();
    return this;
  }

  private LineFormat format() {
    return new LineFormat(List.of(schema.fieldNames()), options);
  }

  private String header(LineFormat format) {
    return options.get(FixedWidthOptions.HEADER) ? format.header(Place.ofFile(folder)) : "";
  }

  private Optional<CompressionCodec> codec() {
    return Codecs.chosenBy(FixedWidthOptions.CODEC, options, storage.configuration());
  }

  @Override
  public String suffix() {
    return suffix;
  }

  @Override
  public RowFiles.Writer open(String name) throws IOException {
    Path path = new Path(name);
    Optional<CompressionCodec> codec = codec();
    OutputStream file = path.getFileSystem(storage.configuration()).create(path, false);
    try {
      return new LineWriter(
          codec.isPresent() ? codec.get().createOutputStream(file) : file, path.getName());
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private final class LineWriter implements RowFiles.Writer {
    private final LineFormat format = format();
    private final FieldTexts texts = new FieldTexts(schema, options);
    private final BufferedWriter out;
    private final String name;
    private long rows;

    LineWriter(OutputStream bytes, String name) throws IOException {
      this.name = name;
      out =
          new BufferedWriter(
              new OutputStreamWriter(bytes, options.get(FixedWidthOptions.CHARSET)), 1 << 16);
      out.write(header(format));
    }

    @Override
    public void write(InternalRow row) throws IOException {
      rows++;
      out.write(
          format.line(
              column -> texts.of(row, column),
              () -> new Place(folder, "row " + rows + " of " + name)));
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
