package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.spill.StringTable;
import org.jspecify.annotations.Nullable;

/** The shared strings of an xls, loaded no further than the highest one asked for. */
final class XlsSharedStrings implements SharedStrings, AutoCloseable {
  /** The record opens with two counts, which are too often wrong to be of use. */
  private static final int FIRST_STRING_AT = 8;

  private final Texts texts;
  private final StringTable table;

  /** Going on after a failure, for another sheet, would give the strings wrong numbers. */
  private @Nullable RuntimeException failure;

  /** Takes records whose next one is the SST. */
  XlsSharedStrings(Records records, ReadContext context) {
    records.next();
    texts = new Texts(records, new Encoding(8, context), context);
    texts.moveTo(FIRST_STRING_AT);
    table = new StringTable(context);
  }

  @Override
  public boolean find(int index, Utf8 target) {
    if (index >= table.size()) {
      loadThrough(index);
    }
    return table.find(index, target);
  }

  private void loadThrough(int index) {
    if (failure != null) {
      throw failure;
    }
    try {
      while (index >= table.size()) {
        Utf8 text = texts.next();
        if (text == null) {
          return;
        }
        table.add(text);
      }
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  @Override
  public void close() {
    table.close();
  }
}
