package dev.sheaf.workbook.write;

import dev.sheaf.workbook.spill.KeyStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import javax.crypto.SecretKey;

/**
 * Rows set aside for a later step of the same write. They may be meant for an encrypted workbook,
 * so they are always stored encrypted. The form is not kept between versions.
 *
 * <p>A file is a series of blocks, each its length and then whole rows.
 */
public final class StoredRows {
  private static final int BLOCK_BYTES = 1 << 16;

  private StoredRows() {}

  /** Writes one file from its start, under a key of its own. */
  public static final class Writer {
    private final OutputStream out;
    private final SecretKey key = KeyStream.newKey();
    private final KeyStream keyStream = new KeyStream(key);
    private ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).position(Integer.BYTES);
    private long position;

    public Writer(OutputStream out) {
      this.out = out;
    }

    public SecretKey key() {
      return key;
    }

    public void write(RowValues row) throws IOException {
      int size = row.storedSize();
      if (size > block.remaining()) {
        endBlock();
      }
      if (size > block.remaining()) {
        block = ByteBuffer.allocate(Integer.BYTES + size).position(Integer.BYTES);
      }
      row.writeTo(block);
    }

    /** Passes on the rows so far, and returns where a reader of the next ones can start. */
    public long mark() throws IOException {
      endBlock();
      return position;
    }

    private void endBlock() throws IOException {
      int size = block.position();
      if (size > Integer.BYTES) {
        block.putInt(0, size - Integer.BYTES).position(Integer.BYTES);
        keyStream.apply(position, block.array(), 0, size);
        out.write(block.array(), 0, size);
        position += size;
      }
    }
  }

  /** Reads the rows between two marks. */
  public static final class Reader {
    private final DataInputStream in;
    private final KeyStream keyStream;
    private final long end;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long position;

    /** The stream stands at {@code start}. */
    public Reader(InputStream in, SecretKey key, long start, long end) {
      this.in = new DataInputStream(in);
      this.end = end;
      keyStream = new KeyStream(key);
      position = start;
    }

    /** Refills a row of the size that was stored, unless there are no more. */
    public boolean next(RowValues row) throws IOException {
      if (!block.hasRemaining()) {
        if (position == end) {
          return false;
        }
        load(Integer.BYTES);
        load(block.getInt());
      }
      row.readFrom(block);
      return true;
    }

    private void load(int size) throws IOException {
      if (size < 0 || size > end - position) {
        throw new IOException("the staged rows are damaged");
      }
      block = block.capacity() < size ? ByteBuffer.allocate(size) : block.clear().limit(size);
      in.readFully(block.array(), 0, size);
      keyStream.apply(position, block.array(), 0, size);
      position += size;
    }
  }
}
