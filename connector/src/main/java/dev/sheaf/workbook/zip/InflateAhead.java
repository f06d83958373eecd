package dev.sheaf.workbook.zip;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates the next block on a helper thread while the caller parses the one before. The helper
 * touches only the inflater and its block: the file is read, and failures are raised, by the
 * caller.
 */
final class InflateAhead implements AutoCloseable {
  private static final int BLOCK_BYTES = 1 << 19;

  private final Inflater inflater;
  private final HelperThread helper = new HelperThread("sheaf-inflate");
  private ByteBuffer ready = ByteBuffer.allocate(BLOCK_BYTES).limit(0);

  /** With all input taken, the inflater may still hold output that did not fit the last block. */
  private boolean lastWasFull = true;

  private ByteBuffer spare = ByteBuffer.allocate(BLOCK_BYTES);
  private @Nullable CompletableFuture<@Nullable DataFormatException> running;

  InflateAhead(Inflater inflater) {
    this.inflater = inflater;
  }

  /**
   * Like {@link InputStream#read(byte[], int, int)}.
   *
   * @param feed gives the idle inflater more input, or says that there is none
   * @return 0 if the input ends before the data does
   */
  int read(byte[] target, int offset, int length, BooleanSupplier feed) throws DataFormatException {
    while (!ready.hasRemaining()) {
      if (running == null && !start(feed)) {
        return inflater.finished() ? -1 : 0;
      }
      DataFormatException failure = requireNonNull(running).join();
      running = null;
      if (failure != null) {
        throw failure;
      }
      lastWasFull = !spare.hasRemaining();
      ByteBuffer filled = spare.flip();
      spare = ready;
      ready = filled;
      var unused = start(feed);
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  private boolean start(BooleanSupplier feed) {
    if (inflater.finished()
        || inflater.needsDictionary()
        || (inflater.needsInput() && !feed.getAsBoolean() && !lastWasFull)) {
      return false;
    }
    ByteBuffer block = spare.clear();
    running = CompletableFuture.supplyAsync(() -> fill(block), helper);
    return true;
  }

  private @Nullable DataFormatException fill(ByteBuffer block) {
    try {
      for (int count = 1; count > 0 && block.hasRemaining(); ) {
        count = inflater.inflate(block);
      }
      return null;
    } catch (DataFormatException e) {
      return e;
    }
  }

  @Override
  public void close() {
    helper.close();
  }
}
