package dev.sheaf.workbook.xls;

import dev.sheaf.options.FileExtension;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Limit;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.function.IntConsumer;

/**
 * Sorts the cell records of a sheet that stores them out of row order. To bound the heap, it takes
 * a band of rows at a time, with a pass over the sheet for each.
 */
final class RowSorter implements Iterator<SheetRecords> {
  static final int BAND_BYTES = 16 << 20;

  private static final int ROWS = FileExtension.XLS.rows();
  private static final int NO_ROW = -1;

  /** No array can be larger, whatever the limit is raised to. */
  private static final int MOST_ROW_BYTES = Integer.MAX_VALUE - 64;

  private final Substream sheet;
  private final int bandBytes;
  private final int[] bytesOfRow = new int[ROWS];
  private int nextRow;

  RowSorter(Substream sheet, int bandBytes, Limit rowBytes) {
    this.sheet = sheet;
    this.bandBytes = bandBytes;
    SheetRecords pass = sheet.records();
    forEachRecordOfACell(
        pass,
        row -> {
          long bytes = (long) bytesOfRow[row] + Records.HEADER_BYTES + pass.record().length();
          if (bytes > Math.min(rowBytes.most(), MOST_ROW_BYTES)) {
            throw rowBytes.exceeded(sheet.place().cell(row, 0));
          }
          bytesOfRow[row] = (int) bytes;
        });
  }

  @Override
  public boolean hasNext() {
    return nextRow < ROWS;
  }

  /** The next band, as a sheet of its own. */
  @Override
  public SheetRecords next() {
    int firstRow = nextRow;
    int[] offsets = new int[ROWS];
    int size = Records.HEADER_BYTES;
    do {
      offsets[nextRow] = size;
      size += bytesOfRow[nextRow++];
    } while (nextRow < ROWS && (long) size + bytesOfRow[nextRow] <= bandBytes);

    byte[] band = new byte[size + Records.HEADER_BYTES];
    ByteBuffer.wrap(band)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(0, RecordIds.BOF)
        .putInt(size, RecordIds.EOF);
    SheetRecords pass = sheet.records();
    forEachRecordOfACell(
        pass,
        row -> {
          if (row >= firstRow && row < nextRow) {
            offsets[row] += pass.record().copyTo(band, offsets[row]);
          }
        });
    return new Substream(RecordStream.plain(ByteSource.of(band)), 0, band.length, sheet.place())
        .records();
  }

  /** A formula's text result and the rest of a long text belong to the cell before them. */
  private static void forEachRecordOfACell(SheetRecords pass, IntConsumer withRow) {
    Records record = pass.record();
    int row = NO_ROW;
    boolean taken = false;
    while (pass.next()) {
      int id = record.id();
      if (RecordIds.isCell(id)) {
        row = record.shortAt(0);
        taken = true;
      } else if (id != RecordIds.CONTINUE) {
        taken = RecordIds.isString(id) && row != NO_ROW;
      }
      if (taken) {
        withRow.accept(row);
      }
    }
  }
}
