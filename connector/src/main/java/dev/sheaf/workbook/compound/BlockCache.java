package dev.sheaf.workbook.compound;

import dev.sheaf.workbook.ByteSource;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the many small reads of a compound file, whose tables may lie anywhere between its data,
 * into few large ones.
 */
final class BlockCache implements ByteSource {
  private static final int BLOCK_BYTES = 1 << 18;
  private static final int MOST_BLOCKS = 32;
  private static final int MOST_FETCHED_PER_BYTE_SERVED = 8;

  private final ByteSource file;
  private final long length;
  private final Map<Long, byte[]> blocksByLastUse = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Bytes that may still be fetched ahead. Scattered sectors would cost a block each without it.
   */
  private long allowance;

  BlockCache(ByteSource file) {
    this.file = file;
    length = file.length();
    allowance = 2 * length;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void readFully(long position, byte[] target, int offset, int count) {
    allowance += (long) count * MOST_FETCHED_PER_BYTE_SERVED;
    int done = 0;
    while (done < count) {
      int inBlock = (int) ((position + done) % BLOCK_BYTES);
      int piece = Math.min(count - done, BLOCK_BYTES - inBlock);
      byte[] block = blockAt(position + done - inBlock);
      if (block == null) {
        file.readFully(position + done, target, offset + done, piece);
      } else {
        System.arraycopy(block, inBlock, target, offset + done, piece);
      }
      done += piece;
    }
  }

  private byte @Nullable [] blockAt(long start) {
    byte[] block = blocksByLastUse.get(start);
    if (block != null || allowance < 0) {
      return block;
    }
    block =
        blocksByLastUse.size() < MOST_BLOCKS
            ? new byte[(int) Math.min(BLOCK_BYTES, length)]
            : blocksByLastUse.remove(blocksByLastUse.keySet().iterator().next());
    int count = (int) Math.min(BLOCK_BYTES, length - start);
    file.readFully(start, block, 0, count);
    allowance -= count;
    blocksByLastUse.put(start, block);
    return block;
  }

  @Override
  public void close() {}
}
