package dev.sheaf.workbook.spill;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended and then read by position: in memory while few, else on local disk. */
public final class Spool implements ByteSource {
  private static final int MOST_IN_MEMORY = 8 << 20;

  private final ReadContext context;
  private byte[] memory = new byte[0];
  private int used;
  private @Nullable ScratchFile file;

  public Spool(ReadContext context) {
    this.context = context;
  }

  public void append(byte[] bytes, int count) {
    if (file == null && count > MOST_IN_MEMORY - used) {
      file = new ScratchFile(context);
      file.append(memory, 0, used);
      memory = new byte[0];
    }
    if (file != null) {
      file.append(bytes, 0, count);
      return;
    }
    if (used + count > memory.length) {
      memory = Arrays.copyOf(memory, Math.min(MOST_IN_MEMORY, 2 * (used + count)));
    }
    System.arraycopy(bytes, 0, memory, used, count);
    used += count;
  }

  @Override
  public long length() {
    return file == null ? used : file.length();
  }

  @Override
  public void readFully(long position, byte[] target, int offset, int length) {
    if (file == null) {
      System.arraycopy(memory, (int) position, target, offset, length);
    } else {
      file.readFully(position, target, offset, length);
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
