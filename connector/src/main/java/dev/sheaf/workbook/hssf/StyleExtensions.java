package dev.sheaf.workbook.hssf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.model.WorkbookRecordList;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.UnknownRecord;
import org.apache.poi.util.LittleEndian;

/**
 * What Excel 2007 and later add to the styles of an xls, such as exact and theme colours. They
 * count only while a checksum of all styles holds, and POI neither knows them nor renews that.
 */
final class StyleExtensions {
  /** XFCRC and XFEXT. */
  private static final short CHECKSUM = 0x87C;

  private static final short EXTENSION = 0x87D;
  private static final int HEADER_BYTES = 4;

  /** Where the one has its count of styles, and the other the number of its style. */
  private static final int NUMBER_AT = 14;

  private static final int CRC_AT = 16;
  private static final int POLYNOMIAL = 0xAF;
  private static final byte[] NONE = {};

  private final InternalWorkbook globals;
  private final boolean count;

  /** By style, each with 0 for its number. */
  private final Map<Integer, byte[]> extensions = new HashMap<>();

  StyleExtensions(InternalWorkbook globals) {
    this.globals = globals;
    Record stated = globals.findFirstRecordBySid(CHECKSUM);
    count = stated != null && Arrays.equals(dataOf(stated), checksum());
    for (Record record : globals.getRecords()) {
      if (count && record.getSid() == EXTENSION && record.getRecordSize() > HEADER_BYTES + CRC_AT) {
        byte[] data = dataOf(record);
        extensions.put(LittleEndian.getUShort(data, NUMBER_AT), numbered(data, 0));
      }
    }
  }

  boolean areAlike(int style, int other) {
    return Arrays.equals(
        extensions.getOrDefault(style, NONE), extensions.getOrDefault(other, NONE));
  }

  /** Follows the adding of a last style, which was made from a base. */
  void added(int style, int base) {
    if (!count) {
      return;
    }
    WorkbookRecordList records = globals.getWorkbookRecordList();
    int at = globals.findFirstRecordLocBySid(CHECKSUM);
    records.getRecords().set(at, new UnknownRecord(CHECKSUM, checksum()));
    byte[] extension = extensions.get(base);
    if (extension != null) {
      do {
        at++;
      } while (records.get(at).getSid() == EXTENSION);
      records.add(at, new UnknownRecord(EXTENSION, numbered(extension, style)));
      extensions.put(style, extension);
    }
  }

  private byte[] checksum() {
    int crc = 0;
    for (int style = 0; style < globals.getNumExFormats(); style++) {
      for (byte next : dataOf(globals.getExFormatAt(style))) {
        crc ^= next << (Integer.SIZE - Byte.SIZE);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
          crc = crc << 1 ^ (crc < 0 ? POLYNOMIAL : 0);
        }
      }
    }
    byte[] data = new byte[CRC_AT + Integer.BYTES];
    LittleEndian.putShort(data, 0, CHECKSUM);
    LittleEndian.putInt(data, CRC_AT, crc);
    return numbered(data, globals.getNumExFormats());
  }

  private static byte[] numbered(byte[] data, int number) {
    byte[] copy = data.clone();
    LittleEndian.putUShort(copy, NUMBER_AT, number);
    return copy;
  }

  private static byte[] dataOf(Record record) {
    return Arrays.copyOfRange(record.serialize(), HEADER_BYTES, record.getRecordSize());
  }
}
