package dev.sheaf.workbook.zip;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates a few blocks ahead on a helper thread while the caller parses. The helper touches only
 * the inflater and its buffers: the file is read, and failures are raised, by the caller.
 */
final class InflateAhead implements AutoCloseable {
  private static final int BLOCK_BYTES = 1 << 19;
  private static final int BLOCKS = 4;

  private final Inflater inflater;
  private final Supplier<@Nullable ByteBuffer> input;
  private final HelperThread helper = new HelperThread("sheaf-inflate");
  private final AtomicReference<@Nullable ByteBuffer> nextInput = new AtomicReference<>();
  private final Queue<CompletableFuture<Block>> coming = new ArrayDeque<>();
  private Block current = new Block(ByteBuffer.allocate(BLOCK_BYTES).limit(0), Ending.NONE, null);
  private boolean inputEnded;

  private enum Ending {
    NONE,
    WHOLE,
    EARLY
  }

  private record Block(ByteBuffer bytes, Ending ending, @Nullable DataFormatException failure) {}

  /**
   * Takes over an inflater at work.
   *
   * @param input gives the next compressed bytes, or null at their end. It may reuse the buffer
   *     before the last.
   */
  InflateAhead(Inflater inflater, Supplier<@Nullable ByteBuffer> input) {
    this.inflater = inflater;
    this.input = input;
  }

  /**
   * Copies inflated bytes and returns their count: -1 at the end, 0 if the input ends too early.
   */
  int read(byte[] target, int offset, int length) throws DataFormatException {
    while (!current.bytes().hasRemaining()) {
      if (current.failure() != null) {
        throw current.failure();
      } else if (current.ending() != Ending.NONE) {
        return current.ending() == Ending.WHOLE ? -1 : 0;
      }
      order(current.bytes());
      while (coming.size() < BLOCKS) {
        order(ByteBuffer.allocate(BLOCK_BYTES));
      }
      current = coming.remove().join();
    }
    int count = Math.min(length, current.bytes().remaining());
    current.bytes().get(target, offset, count);
    return count;
  }

  private void order(ByteBuffer block) {
    if (!inputEnded && nextInput.get() == null) {
      ByteBuffer more = input.get();
      inputEnded = more == null;
      nextInput.set(more);
    }
    boolean hasAllInput = inputEnded;
    coming.add(CompletableFuture.supplyAsync(() -> fill(block.clear(), hasAllInput), helper));
  }

  private Block fill(ByteBuffer block, boolean hasAllInput) {
    try {
      while (block.hasRemaining() && !inflater.finished()) {
        if (inflater.inflate(block) == 0 && !inflater.finished()) {
          ByteBuffer more = inflater.needsInput() ? nextInput.getAndSet(null) : null;
          if (more == null) {
            boolean isStuck = hasAllInput || !inflater.needsInput();
            return new Block(block.flip(), isStuck ? Ending.EARLY : Ending.NONE, null);
          }
          inflater.setInput(more);
        }
      }
      return new Block(block.flip(), inflater.finished() ? Ending.WHOLE : Ending.NONE, null);
    } catch (DataFormatException e) {
      return new Block(block.flip(), Ending.EARLY, e);
    }
  }

  @Override
  public void close() {
    coming.forEach(block -> block.cancel(false));
    helper.close();
  }
}
