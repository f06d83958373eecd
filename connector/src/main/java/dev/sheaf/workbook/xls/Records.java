package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Place;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Steps through BIFF records, always by their declared lengths, and reads fields in place.
 *
 * <p>POI's record stream cannot seek, and it and its record classes reject records that are shorter
 * or longer than specified.
 */
final class Records {
  static final int HEADER_BYTES = 4;

  /** Reads start small, for a look at one record, and grow for as long as they are in sequence. */
  private static final int LEAST_READ = 1 << 10;

  private static final int MOST_READ = 1 << 16;

  private final ByteSource stream;
  private final @Nullable Encryption encryption;
  private final long streamLength;
  private final Place place;
  private ByteBuffer window = ByteBuffer.allocate(0);
  private long windowStart;
  private int windowBytes;
  private long nextPosition;

  /** Records are decrypted in the window, and must not be again after a step back. */
  private long decryptedUpTo;

  private int id;
  private int length;
  private int body;

  Records(RecordStream records, long position, Place place) {
    stream = records.bytes();
    encryption = records.encryption();
    this.place = place;
    streamLength = stream.length();
    nextPosition = position;
  }

  /** Moves to the next record. False if the stream has no further whole one. */
  boolean next() {
    if (!load(HEADER_BYTES)) {
      return false;
    }
    int header = window.getInt((int) (nextPosition - windowStart));
    if (!load(HEADER_BYTES + (header >>> 16))) {
      return false;
    }
    id = header & 0xFFFF;
    length = header >>> 16;
    body = (int) (nextPosition - windowStart) + HEADER_BYTES;
    nextPosition += HEADER_BYTES + length;
    if (encryption != null && nextPosition > decryptedUpTo) {
      encryption.decrypt(this);
      decryptedUpTo = nextPosition;
    }
    return true;
  }

  /** Makes {@link #next} give the present record once more. */
  void stepBack() {
    nextPosition = position();
  }

  /** Makes {@link #next} give the stream's first record. */
  void rewind() {
    nextPosition = 0;
    windowStart = 0;
    windowBytes = 0;
  }

  boolean isEncrypted() {
    return encryption != null;
  }

  int id() {
    return id;
  }

  int length() {
    return length;
  }

  /** Where the present record starts in the stream. */
  long position() {
    return windowStart + body - HEADER_BYTES;
  }

  /** Where the next record starts in the stream. */
  long end() {
    return nextPosition;
  }

  Place place() {
    return place;
  }

  /** The place, down to the cell if the present record is one. */
  Place exactPlace() {
    return RecordIds.isCell(id) && length >= 4 ? place.cell(shortAt(0), shortAt(2)) : place;
  }

  int byteAt(int offset) {
    return window.get(field(offset, Byte.BYTES)) & 0xFF;
  }

  int shortAt(int offset) {
    return window.getChar(field(offset, Short.BYTES));
  }

  int intAt(int offset) {
    return window.getInt(field(offset, Integer.BYTES));
  }

  double doubleAt(int offset) {
    return window.getDouble(field(offset, Double.BYTES));
  }

  /** For a field that a shortened record may leave out. */
  int byteOrZeroAt(int offset) {
    return offset < length ? byteAt(offset) : 0;
  }

  /** The array that {@link #field} gives indexes of. It may change with each record. */
  byte[] bytes() {
    return window.array();
  }

  /** The index of a field of the present record, which must be long enough to have it. */
  int field(int offset, int size) {
    if (offset + size > length) {
      throw tooShort();
    }
    return body + offset;
  }

  /** Copies the present record with its header, and returns the count of bytes. */
  int copyTo(byte[] target, int offset) {
    System.arraycopy(bytes(), body - HEADER_BYTES, target, offset, HEADER_BYTES + length);
    return HEADER_BYTES + length;
  }

  private DamagedFileException tooShort() {
    String record = String.format(Locale.ROOT, "a record of type 0x%04X", id);
    return exactPlace().damaged(record + " is too short for its content, at " + length + " bytes");
  }

  private boolean load(int needed) {
    return nextPosition + needed <= windowStart + windowBytes || refill(needed);
  }

  private boolean refill(int needed) {
    long left = streamLength - nextPosition;
    if (needed > left) {
      return false;
    }
    int ahead = Math.min(MOST_READ, Math.max(LEAST_READ, 2 * windowBytes));
    int count = (int) Math.min(left, Math.max(needed, ahead));
    if (count > window.capacity()) {
      window = ByteBuffer.allocate(count).order(ByteOrder.LITTLE_ENDIAN);
    }
    windowStart = nextPosition;
    decryptedUpTo = nextPosition;
    windowBytes = 0;
    try {
      stream.readFully(windowStart, bytes(), 0, count);
      windowBytes = count;
    } catch (DamagedFileException e) {
      // The damage may lie past all that will be needed, as in padding that was cut off.
      readExactly(needed);
    }
    return true;
  }

  private void readExactly(int needed) {
    stream.readFully(windowStart, bytes(), 0, needed);
    windowBytes = needed;
  }
}
