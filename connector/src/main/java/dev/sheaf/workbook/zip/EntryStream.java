package dev.sheaf.workbook.zip;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates one entry and checks it. Damage is a {@link DamagedFileException}, never a short stream.
 */
public final class EntryStream extends InputStream {
  private static final int STORED = 0;
  private static final int DEFLATED = 8;
  private static final int ENCRYPTED_FLAG = 1;
  static final int HEADER_SIGNATURE = 0x04034b50;
  private static final int HEADER_BYTES = 30;

  /** Reads start small, for queries that want a few rows, and grow, since each may be a request. */
  private static final int FIRST_READ = 1 << 17;

  private static final int LARGEST_READ = 1 << 22;

  /** Room for the local header's name and extra field, so that one read usually brings data too. */
  private static final int HEADER_ALLOWANCE = 1024;

  private final ByteSource source;
  private final ZipArchive.Entry entry;
  private final Place place;
  private final CRC32 checksum = new CRC32();
  private final @Nullable Inflater inflater;
  private final long end;
  private long position;
  private ByteBuffer chunk;
  private ByteBuffer spareChunk = ByteBuffer.allocate(0);
  private long produced;
  private final boolean mayUseHelper;
  private @Nullable InflateAhead ahead;

  EntryStream(ByteSource source, ZipArchive.Entry entry, Place place, boolean mayUseHelper) {
    this.mayUseHelper = mayUseHelper;
    this.source = source;
    this.entry = entry;
    this.place = place;
    if ((entry.flags() & ENCRYPTED_FLAG) != 0
        || (entry.method() != STORED && entry.method() != DEFLATED)) {
      throw place.damaged(
          "the zip uses encryption or compression (method "
              + entry.method()
              + ") that workbooks do not");
    }
    int wanted = (int) Math.min(FIRST_READ, entry.storedSize()) + HEADER_ALLOWANCE;
    chunk =
        ByteBuffer.wrap(source.read(entry.headerPosition(), wanted)).order(ByteOrder.LITTLE_ENDIAN);
    if (chunk.limit() < HEADER_BYTES || chunk.getInt(0) != HEADER_SIGNATURE) {
      throw place.damaged("the zip entry is not where the directory says");
    }
    int headerBytes = HEADER_BYTES + chunk.getChar(26) + chunk.getChar(28);
    long start = entry.headerPosition() + headerBytes;
    if (entry.storedSize() > source.length() - start) {
      throw place.damaged("the zip entry runs past the end of the file");
    }
    end = start + entry.storedSize();
    chunk.position(Math.min(chunk.limit(), headerBytes));
    chunk.limit(chunk.position() + (int) Math.min(chunk.remaining(), entry.storedSize()));
    position = start + chunk.remaining();
    inflater = entry.method() == DEFLATED ? new Inflater(true) : null;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    int count =
        inflater == null ? copy(target, offset, length) : inflate(inflater, target, offset, length);
    if (count < 0) {
      if (produced != entry.size() || (int) checksum.getValue() != entry.checksum()) {
        throw place.damaged("the data fails its checksum");
      }
      return -1;
    }
    checksum.update(target, offset, count);
    produced += count;
    if (produced > entry.size()) {
      throw place.damaged(
          "the data is longer than the zip's directory says, so it fails its checksum");
    }
    return count;
  }

  /** Reads to the end, for the sake of the checksum. */
  public void drain() {
    byte[] discarded = new byte[(int) Math.min(1 << 16, entry.size() - produced) + 1];
    while (read(discarded, 0, discarded.length) >= 0) {
      stopIfInterrupted();
    }
  }

  /** Hands on the bytes as the zip stores them, instead of reading them. */
  void copyStored(Consumer<ByteBuffer> target) {
    while (fetch()) {
      target.accept(chunk.slice());
      chunk.position(chunk.limit());
    }
  }

  private void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new UncheckedIOException(
          new InterruptedIOException(place + ": the read was cancelled"));
    }
  }

  private int copy(byte[] target, int offset, int length) {
    if (!fetch()) {
      return -1;
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(target, offset, count);
    return count;
  }

  private int inflate(Inflater active, byte[] target, int offset, int length) {
    try {
      if (ahead == null
          && mayUseHelper
          && Math.min(produced, entry.size() - produced) >= HelperThread.WORTHWHILE_BYTES) {
        ahead = new InflateAhead(active, this::nextChunk);
      }
      int count =
          ahead == null
              ? inflateHere(active, target, offset, length)
              : ahead.read(target, offset, length);
      if (count == 0) {
        throw place.damaged("the compressed data ends early");
      }
      return count;
    } catch (DataFormatException e) {
      throw place.damaged("the compressed data is garbled (" + e.getMessage() + ")", e);
    }
  }

  private int inflateHere(Inflater active, byte[] target, int offset, int length)
      throws DataFormatException {
    while (true) {
      int count = active.inflate(target, offset, length);
      if (count > 0 || active.finished()) {
        return count > 0 ? count : -1;
      }
      if (!active.needsInput() || !feed(active)) {
        return 0;
      }
    }
  }

  private boolean feed(Inflater active) {
    boolean hasMore = fetch();
    if (hasMore) {
      active.setInput(chunk);
    }
    return hasMore;
  }

  /** Makes sure that the chunk has bytes, unless the entry has no more. */
  private boolean fetch() {
    if (!chunk.hasRemaining() && position < end) {
      readChunk(chunk);
    }
    return chunk.hasRemaining();
  }

  /** For the helper, which is still at work on the present chunk. */
  private @Nullable ByteBuffer nextChunk() {
    if (position == end) {
      return null;
    }
    ByteBuffer inUse = chunk;
    readChunk(spareChunk);
    spareChunk = inUse;
    return chunk;
  }

  private void readChunk(ByteBuffer free) {
    stopIfInterrupted();
    int size = (int) Math.min(end - position, Math.min(LARGEST_READ, 4L * chunk.capacity()));
    chunk = size > free.capacity() ? ByteBuffer.allocate(size) : free;
    source.readFully(position, chunk.array(), 0, size);
    chunk.clear().limit(size);
    position += size;
  }

  @Override
  public void close() {
    if (ahead != null) {
      ahead.close();
    }
    if (inflater != null) {
      inflater.end();
    }
  }
}
