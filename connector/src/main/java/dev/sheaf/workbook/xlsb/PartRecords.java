package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Limit;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.zip.EntryStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Walks the records of one part, up to the one that closes it. Only as much of a record is held as
 * its fields are asked for, so an unknown one of any size costs no memory.
 *
 * <p>POI's parser does not serve here: it pushes each record as an array of its own, where a cursor
 * must pull, and it passes over the short cell records.
 */
final class PartRecords implements AutoCloseable {
  private static final VarHandle CHARS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle DOUBLES =
      MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MOST_ID_BYTES = 2;
  private static final int MOST_LENGTH_BYTES = 4;
  private static final int NO_TEXT = -1;

  private final EntryStream stream;
  private final int closingId;
  private final Place place;
  private final Limit textBytes;
  private final Utf8Builder text = new Utf8Builder();
  private final Utf8 view = new Utf8();
  private byte[] buffer = new byte[BUFFER_BYTES];
  private int filled;

  /** Where the current record's body starts in the buffer. */
  private int body;

  private int id = -1;
  private int length;

  PartRecords(EntryStream stream, int closingId, Place place, Limits limits) {
    this.stream = stream;
    this.closingId = closingId;
    this.place = place;
    textBytes = limits.textBytes();
  }

  /** Hands each record of a part to a visitor, and checks the part. */
  static void forEach(
      OpcPackage parts,
      String part,
      int closingId,
      ReadContext context,
      Consumer<PartRecords> visitor) {
    Place place = context.place().part(part);
    try (PartRecords records =
        new PartRecords(parts.open(part, place), closingId, place, context.limits())) {
      while (records.next()) {
        visitor.accept(records);
      }
    }
  }

  /** Moves to the next record. False once the part has been closed and has passed its checksum. */
  boolean next() {
    if (id == closingId) {
      return false;
    }
    skipBody();
    id = readSevenBitsEach(MOST_ID_BYTES);
    length = readSevenBitsEach(MOST_LENGTH_BYTES);
    if (id == closingId) {
      stream.drain();
      return false;
    }
    return true;
  }

  /** Gives up the remaining records, but fails if the part fails its checksum. */
  void skipRest() {
    id = closingId;
    stream.drain();
  }

  int id() {
    return id;
  }

  int length() {
    return length;
  }

  int byteAt(int at) {
    int index = locate(at, 1);
    return buffer[index] & 0xFF;
  }

  int shortAt(int at) {
    int index = locate(at, Character.BYTES);
    return (char) CHARS.get(buffer, index);
  }

  int intAt(int at) {
    int index = locate(at, Integer.BYTES);
    return (int) INTS.get(buffer, index);
  }

  double doubleAt(int at) {
    int index = locate(at, Double.BYTES);
    return (double) DOUBLES.get(buffer, index);
  }

  /**
   * The first and last row, then the first and last column. Empty if they are no rectangle on the
   * grid.
   */
  Optional<CellRange> rangeAt(int at) {
    return range(intAt(at), intAt(at + 8), intAt(at + 4), intAt(at + 12));
  }

  static Optional<CellRange> range(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    boolean onGrid =
        0 <= firstRow
            && firstRow <= lastRow
            && lastRow < CellAddress.MAX_ROWS
            && 0 <= firstColumn
            && firstColumn <= lastColumn
            && lastColumn < CellAddress.MAX_COLUMNS;
    return onGrid
        ? Optional.of(new CellRange(firstRow, firstColumn, lastRow, lastColumn))
        : Optional.empty();
  }

  /** Where the text that starts at a position ends, by the count in front of it. */
  long endOfText(int at) {
    int units = intAt(at);
    return at + Integer.BYTES + (units == NO_TEXT ? 0 : 2 * Integer.toUnsignedLong(units));
  }

  /** Where the field after a text starts. */
  int afterText(int at) {
    long end = endOfText(at);
    if (end > length) {
      throw tooShort();
    }
    return (int) end;
  }

  String stringAt(int at) {
    return textAt(at).toString();
  }

  /** A counted UTF-16 text, valid until the next call. An absent one is empty. */
  Utf8 textAt(int at) {
    int bytes = afterText(at) - at - Integer.BYTES;
    textBytes.check(bytes, place);
    int index = locate(at + Integer.BYTES, bytes);
    text.clear();
    for (int end = index + bytes; index < end; index += 2) {
      char unit = (char) CHARS.get(buffer, index);
      if (unit < 0x80) {
        text.append(unit);
      } else if (index + 2 < end
          && Character.isSurrogatePair(unit, (char) CHARS.get(buffer, index + 2))) {
        index += 2;
        text.appendCodePoint(Character.toCodePoint(unit, (char) CHARS.get(buffer, index)));
      } else {
        text.appendCodePoint(unit);
      }
    }
    return text.view(view);
  }

  /** A field's index in the buffer. This may replace the buffer. */
  private int locate(int at, int bytes) {
    int end = at + bytes;
    if (end > length) {
      throw tooShort();
    }
    if (end > filled - body) {
      load(end);
    }
    return body + at;
  }

  private void skipBody() {
    int left = length;
    while (left > filled - body) {
      left -= filled - body;
      body = filled;
      load(1);
    }
    body += left;
  }

  private int readSevenBitsEach(int mostBytes) {
    int value = 0;
    for (int i = 0; i < mostBytes; i++) {
      if (body == filled) {
        load(1);
      }
      byte piece = buffer[body++];
      value |= (piece & 0x7F) << (7 * i);
      if (piece >= 0) {
        break;
      }
    }
    return value;
  }

  /** The buffer grows only as bytes arrive, so a false length allocates nothing. */
  private void load(int bytes) {
    if (bytes > BUFFER_BYTES) {
      textBytes.check(bytes, place);
    }
    System.arraycopy(buffer, body, buffer, 0, filled - body);
    filled -= body;
    body = 0;
    while (filled < bytes) {
      if (filled == buffer.length) {
        buffer = Arrays.copyOf(buffer, Math.min(bytes, 2 * filled));
      }
      int count = stream.read(buffer, filled, buffer.length - filled);
      if (count < 0) {
        throw place.damaged("the records are cut off before their end");
      }
      filled += count;
    }
  }

  private DamagedFileException tooShort() {
    return place.damaged("a record of type " + id + " is too short for its content");
  }

  @Override
  public void close() {
    stream.close();
  }
}
