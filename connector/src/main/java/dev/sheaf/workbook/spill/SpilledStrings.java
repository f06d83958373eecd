package dev.sheaf.workbook.spill;

import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Strings on disk, each behind its length, in small blocks. The heap holds twelve bytes per block
 * and a cache of blocks, so a string costs at most one short read however they are scattered.
 */
final class SpilledStrings implements AutoCloseable {
  private static final VarHandle LENGTH =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int BLOCK_BYTES = 2048;
  private static final int CACHED_BLOCKS = 1024;
  private static final int MOST_CACHED_BLOCK_BYTES = 2 * BLOCK_BYTES;
  private static final int WRITE_BYTES = 1 << 18;

  private final ScratchFile file;
  private final Utf8Builder unwritten = new Utf8Builder();
  private final byte[] lengthBytes = new byte[Integer.BYTES];
  private final byte[][] cache = new byte[CACHED_BLOCKS][];
  private final int[] cachedBlocks = new int[CACHED_BLOCKS];
  private byte[] largeBlock = new byte[0];

  private int[] firstStrings = new int[256];
  private long[] positions = new long[256];
  private int blocks = 1;
  private int size;

  SpilledStrings(ScratchFile file) {
    this.file = file;
    Arrays.fill(cachedBlocks, -1);
  }

  void add(Utf8 text) {
    if (file.length() + unwritten.length() - positions[blocks - 1] >= BLOCK_BYTES) {
      startBlock();
    }
    LENGTH.set(lengthBytes, 0, text.length());
    unwritten.append(lengthBytes, 0, Integer.BYTES).append(text);
    size++;
  }

  /** Writing happens only here, so a block lies wholly on disk or wholly in the buffer. */
  private void startBlock() {
    if (unwritten.length() >= WRITE_BYTES) {
      file.append(unwritten.bytes(), 0, unwritten.length());
      unwritten.clear();
    }
    if (blocks == positions.length) {
      firstStrings = Arrays.copyOf(firstStrings, blocks + blocks / 2);
      positions = Arrays.copyOf(positions, blocks + blocks / 2);
    }
    firstStrings[blocks] = size;
    positions[blocks++] = file.length() + unwritten.length();
  }

  void find(int index, Utf8 target) {
    int found = Arrays.binarySearch(firstStrings, 0, blocks, index);
    int block = found >= 0 ? found : -found - 2;
    boolean onDisk = positions[block] < file.length();
    byte[] bytes = onDisk ? load(block) : unwritten.bytes();
    int at = onDisk ? 0 : (int) (positions[block] - file.length());
    for (int string = firstStrings[block]; string < index; string++) {
      at += Integer.BYTES + (int) LENGTH.get(bytes, at);
    }
    target.set(bytes, at + Integer.BYTES, (int) LENGTH.get(bytes, at));
  }

  private byte[] load(int block) {
    int length = (int) (positions[block + 1] - positions[block]);
    if (length > MOST_CACHED_BLOCK_BYTES) {
      if (largeBlock.length < length) {
        largeBlock = new byte[length];
      }
      file.readFully(positions[block], largeBlock, 0, length);
      return largeBlock;
    }
    int slot = block % CACHED_BLOCKS;
    if (cachedBlocks[slot] != block) {
      if (cache[slot] == null) {
        cache[slot] = new byte[MOST_CACHED_BLOCK_BYTES];
      }
      file.readFully(positions[block], cache[slot], 0, length);
      cachedBlocks[slot] = block;
    }
    return cache[slot];
  }

  @Override
  public void close() {
    file.close();
  }
}
