package dev.sheaf.spark.fixedwidth;

import dev.sheaf.fixedwidth.FixedWidthBook;
import dev.sheaf.fixedwidth.TextFile;
import dev.sheaf.hadoop.HadoopFile;
import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.options.Options;
import dev.sheaf.spark.bridge.ListedFile;
import dev.sheaf.spark.read.BookOpener;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.Workbook;
import java.util.function.LongConsumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Opens a split of a file, through the codec that its extension names.
 *
 * @param schema null while it is inferred
 */
record TextOpener(Options options, @Nullable StructType schema) implements BookOpener {
  @Override
  public OpenFile open(
      ListedFile file, Configuration configuration, ReadContext context, LongConsumer progress) {
    return OpenFile.of(
        HadoopFile.open(file.path(), configuration, progress),
        context,
        bytes -> book(bytes, file, configuration, context));
  }

  private Workbook book(
      ByteSource bytes, ListedFile file, Configuration configuration, ReadContext context) {
    CompressionCodec codec = new CompressionCodecFactory(configuration).getCodec(file.path());
    TextFile.Bytes text =
        codec == null
            ? position -> new SequentialBytes(bytes, Math.min(position, bytes.length()))
            : position -> codec.createInputStream(new SequentialBytes(bytes, 0));
    return new FixedWidthBook(
        text, file.start(), codec == null ? file.end() : Long.MAX_VALUE, schema, options, context);
  }
}
