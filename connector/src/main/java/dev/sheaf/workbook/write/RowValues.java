package dev.sheaf.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values of one row, by position in the table. One instance is refilled for every row. */
public final class RowValues {
  /** What a position holds. */
  public enum Kind {
    /** No cell is written. */
    BLANK,
    /** A finite double. */
    NUMBER,
    /** A whole number of at most 15 significant digits. */
    WHOLE,
    /** 1 or 0. */
    BOOLEAN,
    /** UTF-8 of any length, which may be invalid or hold control characters. */
    TEXT,
    /**
     * A day's start in zoneless milliseconds since 1970. Where the workbook has no serial for it,
     * it becomes ISO text.
     */
    DATE,
    /** The same with a time of day. */
    DATE_TIME,
    /** Milliseconds that Excel can show as elapsed time. */
    DURATION
  }

  private static final Kind[] KINDS = Kind.values();

  private final Kind[] kinds;
  private final long[] values;
  private final Utf8Builder texts = new Utf8Builder();
  private final List<PlacedCell> placed = new ArrayList<>();
  private final Utf8 view = new Utf8();

  public RowValues(int size) {
    kinds = new Kind[size];
    values = new long[size];
    clear();
  }

  public int size() {
    return kinds.length;
  }

  public Kind kind(int position) {
    return kinds[position];
  }

  double number(int position) {
    return Double.longBitsToDouble(values[position]);
  }

  /** The value of any kind but a number or a text. */
  public long whole(int position) {
    return values[position];
  }

  /** The view is the caller's until the next call. */
  public Utf8 text(int position) {
    return view.set(texts.bytes(), (int) (values[position] >>> 32), (int) values[position]);
  }

  /**
   * The cells that came with the row but have addresses of their own. A sheet's writer ignores
   * them.
   */
  public List<PlacedCell> placed() {
    return placed;
  }

  public void clear() {
    Arrays.fill(kinds, Kind.BLANK);
    placed.clear();
    texts.clear();
  }

  public void setNumber(int position, double value) {
    set(position, Kind.NUMBER, Double.doubleToRawLongBits(value));
  }

  public void set(int position, Kind kind, long value) {
    kinds[position] = kind;
    values[position] = value;
  }

  public void setText(int position, byte[] utf8, int start, int length) {
    set(position, Kind.TEXT, (long) texts.length() << 32 | length);
    texts.append(utf8, start, length);
  }

  public void setText(int position, String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    setText(position, utf8, 0, utf8.length);
  }

  /** At least the bytes that {@link #writeTo} takes. */
  int storedSize() {
    int size = 2 * Integer.BYTES + (1 + Long.BYTES) * size() + texts.length();
    for (PlacedCell cell : placed) {
      size += cell.storedSize();
    }
    return size;
  }

  @SuppressWarnings("EnumOrdinal")
  void writeTo(ByteBuffer out) {
    for (int position = 0; position < size(); position++) {
      out.put((byte) kinds[position].ordinal()).putLong(values[position]);
    }
    out.putInt(texts.length()).put(texts.bytes(), 0, texts.length()).putInt(placed.size());
    for (PlacedCell cell : placed) {
      cell.writeTo(out);
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // StoredRows allocates the buffer.
  void readFrom(ByteBuffer in) {
    for (int position = 0; position < size(); position++) {
      set(position, KINDS[in.get()], in.getLong());
    }
    int length = in.getInt();
    texts.clear().append(in.array(), in.position(), length);
    in.position(in.position() + length);
    placed.clear();
    for (int count = in.getInt(); count > 0; count--) {
      placed.add(PlacedCell.readFrom(in));
    }
  }
}
