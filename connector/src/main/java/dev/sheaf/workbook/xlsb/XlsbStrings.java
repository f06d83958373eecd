package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.opc.SharedStringsPart;
import dev.sheaf.workbook.zip.EntryStream;
import org.jspecify.annotations.Nullable;

/** Reads the items of {@code sharedStrings.bin} in order. */
final class XlsbStrings implements SharedStringsPart.Items {
  /**
   * A byte of flags comes first. Runs and phonetic text follow the characters, and are not read.
   */
  static final int RICH_TEXT_AT = 1;

  private static final int ITEM = 19;
  private static final int END_STRINGS = 160;

  private final PartRecords record;

  XlsbStrings(EntryStream stream, Place place, Limits limits) {
    record = new PartRecords(stream, END_STRINGS, place, limits);
  }

  @Override
  public @Nullable Utf8 next() {
    while (record.next()) {
      if (record.id() == ITEM) {
        return record.textAt(RICH_TEXT_AT);
      }
    }
    return null;
  }

  @Override
  public void close() {
    record.close();
  }
}
