package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.opc.OpcPackage;

/** Reads the number formats of {@code styles.bin}. */
final class XlsbStyles {
  private static final int FORMAT = 44;
  private static final int STYLE = 47;
  private static final int END_STYLE_SHEET = 279;
  private static final int BEGIN_CELL_STYLES = 617;
  private static final int END_CELL_STYLES = 618;

  private final Styles.Builder styles;

  /** Named styles have the same records as those of cells, in a list of their own. */
  private boolean inCellStyles;

  private XlsbStyles(ReadContext context) {
    styles = new Styles.Builder(context);
  }

  static Styles read(OpcPackage parts, String part, ReadContext context) {
    XlsbStyles reader = new XlsbStyles(context);
    PartRecords.forEach(parts, part, END_STYLE_SHEET, context, reader::take);
    return reader.styles.build();
  }

  private void take(PartRecords record) {
    switch (record.id()) {
      case FORMAT -> styles.defineFormat(record.shortAt(0), record.stringAt(2));
      case BEGIN_CELL_STYLES -> inCellStyles = true;
      case END_CELL_STYLES -> inCellStyles = false;
      case STYLE -> {
        if (inCellStyles) {
          styles.addStyle(record.shortAt(2));
        }
      }
      default -> {}
    }
  }
}
