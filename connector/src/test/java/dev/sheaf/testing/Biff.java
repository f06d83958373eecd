package dev.sheaf.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;

/** Spells out BIFF8 records, with no code in common with the reader. */
public final class Biff {
  public static final int GLOBALS = 0x05;
  public static final int WORKSHEET = 0x10;
  public static final int CHART = 0x20;

  /** A tab: the state and kind of its listing, and its whole substream. */
  @SuppressWarnings("ArrayRecordComponent") // Tabs are never compared.
  public record Tab(String name, int state, int kind, byte[] substream) {}

  private Biff() {}

  public static byte[] record(int id, byte[]... fields) {
    byte[] body = join(fields);
    return join(u16(id, body.length), body);
  }

  public static byte[] bof(int type) {
    return record(0x809, u16(0x600, type, 0x0DBB, 1996), i32(0, 6));
  }

  public static byte[] eof() {
    return record(0x0A);
  }

  public static byte[] substream(int type, byte[]... records) {
    return join(bof(type), join(records), eof());
  }

  public static Tab worksheet(String name, byte[]... records) {
    return new Tab(name, 0, 0, substream(WORKSHEET, records));
  }

  public static byte[] number(int row, int column, int style, double value) {
    return record(0x203, u16(row, column, style), f64(value));
  }

  public static byte[] sharedText(int row, int column, int index) {
    return record(0xFD, u16(row, column, 0), i32(index));
  }

  /** A workbook stream, with records of the globals before and after the list of tabs. */
  public static byte[] workbook(byte[] before, byte[] after, Tab... tabs) {
    int globalsBytes = globals(before, after, tabs, 0).length;
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    stream.writeBytes(globals(before, after, tabs, globalsBytes));
    for (Tab tab : tabs) {
      stream.writeBytes(tab.substream);
    }
    return stream.toByteArray();
  }

  private static byte[] globals(byte[] before, byte[] after, Tab[] tabs, int firstPosition) {
    ByteArrayOutputStream list = new ByteArrayOutputStream();
    int position = firstPosition;
    for (Tab tab : tabs) {
      list.writeBytes(
          record(0x85, i32(position), u8(tab.state, tab.kind, tab.name.length()), wide(tab.name)));
      position += tab.substream.length;
    }
    return substream(GLOBALS, before, list.toByteArray(), after);
  }

  /** A string with its 16-bit length. */
  public static byte[] text(String text) {
    return join(u16(text.length()), wide(text));
  }

  /** Characters of 16 bits, after the flag that says so. */
  public static byte[] wide(String text) {
    return join(u8(1), u16(text.chars().toArray()));
  }

  /** Characters of 8 bits, after the flag that says so. */
  public static byte[] narrow(String text) {
    return join(u8(0), text.getBytes(ISO_8859_1));
  }

  public static byte[] u8(int... values) {
    return littleEndian(1, values);
  }

  public static byte[] u16(int... values) {
    return littleEndian(2, values);
  }

  public static byte[] i32(int... values) {
    return littleEndian(4, values);
  }

  public static byte[] f64(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return i32((int) bits, (int) (bits >>> 32));
  }

  public static byte[] join(byte[]... pieces) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] piece : pieces) {
      joined.writeBytes(piece);
    }
    return joined.toByteArray();
  }

  private static byte[] littleEndian(int width, int[] values) {
    byte[] bytes = new byte[width * values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (values[i / width] >> (8 * (i % width)));
    }
    return bytes;
  }
}
