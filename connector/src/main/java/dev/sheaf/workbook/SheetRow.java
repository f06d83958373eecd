package dev.sheaf.workbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/**
 * The cells of one row that hold something, in column order. A cursor refills one instance, so
 * there is no object per cell. Numbers are parsed, and shared strings looked up, only when asked
 * for.
 *
 * <p>A {@code cell} argument is a position from 0 to {@link #size()}, not a column.
 */
public final class SheetRow {
  private static final byte NUMBER = 0;
  private static final byte UNPARSED_NUMBER = 1;
  private static final byte MOMENT = 2;
  private static final byte SHARED_TEXT = 3;
  private static final byte TEXT = 4;
  private static final byte BOOLEAN = 5;
  private static final byte ERROR = 6;
  private static final byte UNCALCULATED = 7;
  private static final byte MALFORMED = 8;
  private static final int BYTES_PER_CELL = 17;

  private final SheetContext sheet;
  private final Utf8Builder texts = new Utf8Builder();
  private final Utf8 view = new Utf8();

  /** The columns whose number is a formula's result. */
  private final BitSet results = new BitSet();

  private int index;
  private boolean hidden;
  private int size;
  private int[] columns;
  private int[] styles;
  private byte[] storage;

  /**
   * A double's bits, a moment, a string's number, a boolean, or a start and length in the texts.
   */
  private long[] values;

  public SheetRow(SheetContext sheet) {
    this(sheet, 16);
  }

  private SheetRow(SheetContext sheet, int capacity) {
    this.sheet = sheet;
    columns = new int[capacity];
    styles = new int[capacity];
    storage = new byte[capacity];
    values = new long[capacity];
  }

  /** The 0-based row in the sheet. */
  public int index() {
    return index;
  }

  public boolean isHidden() {
    return hidden;
  }

  public int size() {
    return size;
  }

  public int column(int cell) {
    return columns[cell];
  }

  /** The first cell at or right of a column, or {@link #size()} if there is none. */
  public int firstCellFrom(int column) {
    if (size == 0 || columns[0] >= column) {
      return 0;
    }
    int found = Arrays.binarySearch(columns, 0, size, column);
    return found >= 0 ? found : -found - 1;
  }

  public CellType type(int cell) {
    return switch (storage[cell]) {
      case NUMBER, MOMENT -> CellType.NUMBER;
      case UNPARSED_NUMBER -> parseNumber(cell);
      case SHARED_TEXT, TEXT -> CellType.TEXT;
      case BOOLEAN -> CellType.BOOLEAN;
      case ERROR -> CellType.ERROR;
      case UNCALCULATED -> CellType.UNCALCULATED;
      default -> CellType.MALFORMED;
    };
  }

  /** Tells text from other values without parsing a number. */
  public boolean isText(int cell) {
    return storage[cell] == SHARED_TEXT || storage[cell] == TEXT;
  }

  /** Whether the cell is an empty text that is not a shared string, which would need a look-up. */
  public boolean isEmptyOwnText(int cell) {
    return storage[cell] == TEXT && (int) values[cell] == 0;
  }

  /** Tells a formula without a result from a value without parsing a number. */
  public boolean isUncalculated(int cell) {
    return storage[cell] == UNCALCULATED;
  }

  /** The value of a cell whose {@link #type} was found to be a number; for a date, its serial. */
  public double number(int cell) {
    return storage[cell] == MOMENT
        ? sheet.dateSystem().toSerial(values[cell])
        : Double.longBitsToDouble(values[cell]);
  }

  /** A number cell as a zoneless moment in milliseconds, or {@link DateSystem#NO_DATE}. */
  public long moment(int cell) {
    return storage[cell] == MOMENT ? values[cell] : sheet.dateSystem().toMillis(number(cell));
  }

  /** Whether a number cell is a formula's stored result. */
  public boolean isResult(int cell) {
    return results.get(columns[cell]);
  }

  public boolean bool(int cell) {
    return values[cell] != 0;
  }

  /** The text of a text, error or malformed cell. The view is the caller's until the next call. */
  public Utf8 text(int cell) {
    long value = values[cell];
    if (storage[cell] != SHARED_TEXT) {
      return view.set(texts.bytes(), (int) (value >>> 32), (int) value);
    }
    if (!sheet.strings().find((int) value, view)) {
      throw place(cell)
          .damaged(
              "the cell refers to shared string " + value + ", which the workbook does not have");
    }
    return view;
  }

  /** The number of the cell's shared string, or a negative one if it has none. */
  public int sharedIndex(int cell) {
    return storage[cell] == SHARED_TEXT ? (int) values[cell] : -1;
  }

  public SharedStrings sharedStrings() {
    return sheet.strings();
  }

  /** The number of the cell's style, for adding a cell that looks the same. */
  public int style(int cell) {
    return styles[cell];
  }

  public CellFormat format(int cell) {
    return sheet.styles().format(styles[cell]);
  }

  /**
   * What a number cell stands for. That is its format's kind, unless the kind would lose part of
   * the value: a time hidden by a date format, a date hidden by a time format, a serial that is no
   * day.
   */
  public CellFormat.Kind meaning(int cell) {
    CellFormat.Kind kind = format(cell).kind();
    return kind == CellFormat.Kind.NUMBER ? kind : kind.refine(number(cell), moment(cell));
  }

  public DateSystem dateSystem() {
    return sheet.dateSystem();
  }

  public Place place(int cell) {
    return sheet.place().cell(index, columns[cell]);
  }

  /** Roughly the heap that a copy takes. */
  public long footprint() {
    return 256 + (long) size * BYTES_PER_CELL + texts.length();
  }

  /** The bytes of text that the row itself holds; shared strings are not among them. */
  public int textBytes() {
    return texts.length();
  }

  /** A row that stays as it is when the cursor moves on. */
  public SheetRow copy() {
    SheetRow copy = new SheetRow(sheet, Math.max(1, size));
    copy.start(index, hidden);
    copy.size = size;
    System.arraycopy(columns, 0, copy.columns, 0, size);
    System.arraycopy(styles, 0, copy.styles, 0, size);
    System.arraycopy(storage, 0, copy.storage, 0, size);
    System.arraycopy(values, 0, copy.values, 0, size);
    copy.texts.append(texts.bytes(), 0, texts.length());
    copy.results.or(results);
    return copy;
  }

  /** An empty row of the same sheet. */
  public SheetRow sibling() {
    return new SheetRow(sheet);
  }

  private CellType parseNumber(int cell) {
    double value = StoredNumbers.parse(text(cell));
    if (Double.isNaN(value)) {
      storage[cell] = MALFORMED;
      return CellType.MALFORMED;
    }
    storage[cell] = NUMBER;
    values[cell] = Double.doubleToRawLongBits(value);
    return CellType.NUMBER;
  }

  /** Empties the row for refilling. Cells may then be added in any order. */
  public void start(int newIndex, boolean isHidden) {
    index = newIndex;
    hidden = isHidden;
    size = 0;
    texts.clear();
    results.clear();
  }

  /** Notes that the number in a column is a formula's result. */
  public void markResult(int column) {
    results.set(column);
  }

  public void addNumber(int column, int style, double value) {
    if (Double.isFinite(value)) {
      add(column, style, NUMBER, Double.doubleToRawLongBits(value));
    } else {
      addMalformed(column, style, Utf8.of(Double.toString(value)));
    }
  }

  /** A number as stored text, which is parsed only if somebody asks for it. */
  public void addUnparsedNumber(int column, int style, Utf8 digits) {
    add(column, style, UNPARSED_NUMBER, keep(digits));
  }

  /** A date that the file gives by calendar, not by serial, so it may lie before 1900. */
  public void addMoment(int column, int style, long millis) {
    add(column, style, MOMENT, millis);
  }

  public void addSharedText(int column, int style, int stringIndex) {
    add(column, style, SHARED_TEXT, stringIndex);
  }

  public void addText(int column, int style, Utf8 text) {
    add(column, style, TEXT, keep(text));
  }

  public void addText(int column, int style, CharSequence text) {
    long start = texts.length();
    add(column, style, TEXT, start << 32 | (texts.append(text).length() - start));
  }

  /** A boolean as XML spells it. Any other text is malformed. */
  public void addUnparsedBoolean(int column, int style, Utf8 text) {
    switch (text.toString().toLowerCase(Locale.ROOT)) {
      case "1", "true" -> addBoolean(column, style, true);
      case "0", "false" -> addBoolean(column, style, false);
      default -> addMalformed(column, style, text);
    }
  }

  public void addBoolean(int column, int style, boolean value) {
    add(column, style, BOOLEAN, value ? 1 : 0);
  }

  public void addError(int column, int style, Utf8 text) {
    add(column, style, ERROR, keep(text));
  }

  public void addUncalculated(int column, int style) {
    add(column, style, UNCALCULATED, 0);
  }

  void addMalformed(int column, int style, Utf8 text) {
    add(column, style, MALFORMED, keep(text));
  }

  /** Copies a cell of another row of the same sheet into a column of this one. */
  public void addFrom(SheetRow other, int cell, int column) {
    byte kind = other.storage[cell];
    boolean ownsText =
        kind == UNPARSED_NUMBER || kind == TEXT || kind == ERROR || kind == MALFORMED;
    add(column, other.styles[cell], kind, ownsText ? keep(other.text(cell)) : other.values[cell]);
    if (other.isResult(cell)) {
      markResult(column);
    }
  }

  private long keep(Utf8 text) {
    long start = texts.length();
    texts.append(text);
    return start << 32 | text.length();
  }

  private void add(int column, int style, byte kind, long value) {
    if (size == columns.length) {
      grow();
    }
    int cell = size == 0 || columns[size - 1] < column ? size++ : makeRoomFor(column);
    columns[cell] = column;
    styles[cell] = style;
    storage[cell] = kind;
    values[cell] = value;
  }

  private void grow() {
    columns = Arrays.copyOf(columns, size * 2);
    styles = Arrays.copyOf(styles, size * 2);
    storage = Arrays.copyOf(storage, size * 2);
    values = Arrays.copyOf(values, size * 2);
  }

  private int makeRoomFor(int column) {
    int cell = firstCellFrom(column);
    if (columns[cell] == column) {
      sheet
          .warnings()
          .add(
              "repeated cells",
              () ->
                  place(cell)
                      + ": the file holds this cell twice, and the later value is read. Check the"
                      + " program that wrote it.");
      return cell;
    }
    System.arraycopy(columns, cell, columns, cell + 1, size - cell);
    System.arraycopy(styles, cell, styles, cell + 1, size - cell);
    System.arraycopy(storage, cell, storage, cell + 1, size - cell);
    System.arraycopy(values, cell, values, cell + 1, size - cell);
    size++;
    return cell;
  }
}
