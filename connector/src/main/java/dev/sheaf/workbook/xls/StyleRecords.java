package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Styles;

/** Collects the FORMAT and XF records of any version, and tells which style a cell refers to. */
final class StyleRecords {
  /** A cell of Excel 2 names its style and its format itself, with six bits for each. */
  private static final int BIFF2_INDEXES = 64;

  private static final int BIFF2_MASK = BIFF2_INDEXES - 1;

  private final int version;
  private final Styles.Builder styles;

  /** In old files, a style for each format that a cell can name comes before the file's own. */
  private final int firstXf;

  private int formats;
  private int xfs;

  StyleRecords(int version, ReadContext context) {
    this.version = version;
    styles = new Styles.Builder(context);
    firstXf = version < 8 ? BIFF2_INDEXES : 0;
    for (int format = 0; format < firstXf; format++) {
      styles.addStyle(format);
    }
    // Excel 2 has no fractions, so its built-in dates and times come two places earlier.
    for (int format = 12; version == 2 && format <= 20; format++) {
      styles.defineFormat(format, CellFormat.builtIn(format + 2).code());
    }
  }

  /** Takes note of the present record if it is a format or a style. */
  void read(Records record, Texts texts) {
    switch (record.id()) {
      case RecordIds.BIFF2_FORMAT -> {
        if (version < 8 && record.length() > 0) {
          styles.defineFormat(formats++, texts.shortAt(0).toString());
        }
      }
      case RecordIds.FORMAT -> {
        if (record.length() >= (version == 8 ? 4 : 3)) {
          // Before Excel 5, formats are numbered by their order.
          int id = version < 5 ? formats++ : record.shortAt(0);
          styles.defineFormat(id, (version == 8 ? texts.at(2) : texts.shortAt(2)).toString());
        }
      }
      case RecordIds.BIFF2_XF -> addXf(record.byteOrZeroAt(2) & BIFF2_MASK);
      case RecordIds.BIFF3_XF, RecordIds.BIFF4_XF -> addXf(record.byteOrZeroAt(1));
      case RecordIds.XF -> addXf(record.length() >= 4 ? record.shortAt(2) : 0);
      default -> {}
    }
  }

  private void addXf(int format) {
    styles.addStyle(format);
    xfs++;
  }

  /** To be called once. */
  Styles build() {
    return styles.build();
  }

  int ofXf(int xf) {
    return firstXf + xf;
  }

  /** The highest index stands for any that does not fit, and then the cell's format serves. */
  int ofBiff2Cell(int styleByte, int formatByte) {
    int xf = styleByte & BIFF2_MASK;
    return firstXf == 0 || (xf < xfs && xf != BIFF2_MASK) ? ofXf(xf) : formatByte & BIFF2_MASK;
  }
}
