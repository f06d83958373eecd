package dev.sheaf.workbook.xls;

import dev.sheaf.options.FileExtension;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DamagedFileException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/**
 * The mark by which an xls tells where Sheaf wrote its tables: a stream beside the workbook's.
 * Programs that copy it along change the workbook's stream, which the checksum gives away.
 *
 * <p>Files outlive releases, so this layout must stay readable. All fields are little-endian:
 *
 * <pre>
 * int32  version, 1
 * int64  length of the Workbook stream as stored
 * int32  its CRC-32C
 * int32  count of ranges, and for each five int32, 0-based and inclusive:
 *        the sheet's position among all tabs, first row, first column, last row, last column
 * </pre>
 */
public final class WrittenRanges {
  public static final String STREAM = "SheafWrittenRanges";

  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 20;
  private static final int RANGE_BYTES = 20;
  private static final int MOST_SHEETS = 1 << 16;

  private WrittenRanges() {}

  /** The mark for ranges by the position of their sheet. */
  public static byte[] encode(Map<Integer, CellRange> ranges, ByteSource records) {
    ByteBuffer mark = ByteBuffer.allocate(HEADER_BYTES + RANGE_BYTES * ranges.size());
    mark.order(ByteOrder.LITTLE_ENDIAN)
        .putInt(VERSION)
        .putLong(records.length())
        .putInt(checksum(records))
        .putInt(ranges.size());
    new TreeMap<>(ranges)
        .forEach(
            (position, range) ->
                mark.putInt(position)
                    .putInt(range.firstRow())
                    .putInt(range.firstColumn())
                    .putInt(range.lastRow())
                    .putInt(range.lastColumn()));
    return mark.array();
  }

  /** The ranges of a mark. There are none if it is stale, damaged or of a later version. */
  static Map<Integer, CellRange> decode(ByteSource stream, ByteSource records) {
    try {
      ByteBuffer mark =
          ByteBuffer.wrap(stream.read(0, HEADER_BYTES + RANGE_BYTES * MOST_SHEETS))
              .order(ByteOrder.LITTLE_ENDIAN);
      boolean holds =
          mark.remaining() >= HEADER_BYTES
              && mark.getInt() == VERSION
              && mark.getLong() == records.length()
              && mark.getInt() == checksum(records)
              && (long) mark.getInt() * RANGE_BYTES == mark.remaining();
      Map<Integer, CellRange> ranges = new HashMap<>();
      while (holds && mark.hasRemaining()) {
        int position = mark.getInt();
        CellRange range = new CellRange(mark.getInt(), mark.getInt(), mark.getInt(), mark.getInt());
        holds =
            isWithin(range.firstRow(), range.lastRow(), FileExtension.XLS.rows())
                && isWithin(range.firstColumn(), range.lastColumn(), FileExtension.XLS.columns());
        ranges.put(position, range);
      }
      return holds ? ranges : Map.of();
    } catch (DamagedFileException e) {
      // Damage to the cells is reported when they are read.
      return Map.of();
    }
  }

  private static boolean isWithin(int first, int last, int count) {
    return 0 <= first && first <= last && last < count;
  }

  private static int checksum(ByteSource records) {
    CRC32C checksum = new CRC32C();
    records.forEachPiece(checksum::update);
    return (int) checksum.getValue();
  }
}
