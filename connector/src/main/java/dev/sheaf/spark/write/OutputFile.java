package dev.sheaf.spark.write;

import dev.sheaf.hadoop.HadoopFile;
import dev.sheaf.hadoop.Keystores;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.cells.PlacedCells;
import dev.sheaf.workbook.open.Finishing;
import dev.sheaf.workbook.open.WorkbookWriters;
import dev.sheaf.workbook.write.Destination;
import dev.sheaf.workbook.write.WorkbookWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * The writer of one workbook, with the streams that it writes to and the file that it builds on.
 */
final class OutputFile implements AutoCloseable {
  private final FilePlan plan;
  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final FSDataOutputStream out;
  private final OutputStream packed;
  private final WorkbookWriter writer;
  private final @Nullable PlacedCells cells;

  /** Starts from the workbook {@code existing}, or else from the template if there is one. */
  OutputFile(
      FilePlan plan, Path file, @Nullable Path existing, boolean placesCells, Warnings warnings)
      throws IOException {
    this.plan = plan;
    Path basePath =
        existing != null
            ? existing
            : plan.options().find(WriteOptions.TEMPLATE).map(Path::new).orElse(null);
    Options options =
        existing == null ? plan.options() : plan.options().without(WriteOptions.TEMPLATE_PASSWORD);
    ReadContext context = ReadContext.of(plan.path(), options, warnings, Tasks::scratchFolder);
    cells =
        placesCells
            ? new PlacedCells(plan.extension(), path -> open(new Path(path)), context)
            : null;
    Finishing finishing =
        new Finishing(
            cells,
            new Keystores(options, plan.storage().configuration()).signingKey().orElse(null));
    try {
      ByteSource base = null;
      if (basePath != null) {
        base = open(basePath);
        resources.push(base::close);
      }
      out = plan.store().create(file);
      resources.push(out);
      Optional<CompressionCodec> codec = plan.codec();
      packed =
          codec.isPresent()
              ? codec.get().createOutputStream(CloseShieldOutputStream.wrap(out))
              : CloseShieldOutputStream.wrap(out);
      resources.push(packed);
      writer =
          WorkbookWriters.open(
              new Destination(packed, plan.extension(), base, plan.encrypts()), finishing, context);
      resources.push(writer::close);
    } catch (IOException | RuntimeException e) {
      closeAll(resources);
      throw e;
    }
  }

  private ByteSource open(Path file) {
    return HadoopFile.open(file, plan.storage().configuration(), count -> Tasks.stopIfCancelled());
  }

  WorkbookWriter writer() {
    return writer;
  }

  /** Takes the cells that have addresses of their own, if the file was started for such. */
  @Nullable PlacedCells cells() {
    return cells;
  }

  /** Completes and closes the file, and returns its size. */
  long finish() throws IOException {
    writer.finish();
    resources.remove(packed);
    packed.close();
    long size = out.getPos();
    close();
    return size;
  }

  @Override
  public void close() throws IOException {
    closeAll(resources);
  }

  private static void closeAll(Deque<Closeable> resources) throws IOException {
    Closeable next = resources.poll();
    if (next != null) {
      try {
        next.close();
      } finally {
        closeAll(resources);
      }
    }
  }
}
