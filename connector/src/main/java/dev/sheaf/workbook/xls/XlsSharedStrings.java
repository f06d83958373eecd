package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.spill.LazyStrings;
import org.jspecify.annotations.Nullable;

/** The strings of an xls's SST record and its continuations. */
final class XlsSharedStrings extends LazyStrings {
  /** The record opens with two counts, which are too often wrong to be of use. */
  private static final int FIRST_STRING_AT = 8;

  private final Texts texts;

  /** Takes records whose next one is the SST. */
  XlsSharedStrings(Records records, ReadContext context) {
    super(context);
    records.next();
    texts = new Texts(records, new Encoding(8, context), context);
    texts.moveTo(FIRST_STRING_AT);
  }

  @Override
  protected @Nullable Utf8 next() {
    return texts.next();
  }
}
