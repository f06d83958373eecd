package dev.sheaf.workbook.xlsb;

import static dev.sheaf.workbook.details.Colors.NONE;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.details.Fills;
import dev.sheaf.workbook.details.Fills.Color;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.WorkbookLinks;
import java.util.function.Consumer;

/** Reads the number formats, or the fills, of {@code styles.bin}. */
final class XlsbStyles {
  private static final int FORMAT = 44;
  private static final int FILL = 45;
  private static final int STYLE = 47;
  private static final int END_STYLE_SHEET = 279;
  private static final int PALETTE_COLOR = 475;
  private static final int BEGIN_CELL_STYLES = 617;
  private static final int END_CELL_STYLES = 618;

  private static final int FORMAT_OF_STYLE_AT = 2;
  private static final int FILL_OF_STYLE_AT = 6;
  private static final int NO_PATTERN = 0;
  private static final int GRADIENT = 0x28;
  private static final int FOREGROUND_AT = 4;
  private static final int FIRST_STOP_AT = 68;
  private static final int INDEXED_COLOR = 1;
  private static final int RGB_COLOR = 2;
  private static final int THEME_COLOR = 3;

  private final Consumer<PartRecords> visitor;

  /** Named styles have the same records as those of cells, in a list of their own. */
  private boolean inCellStyles;

  private XlsbStyles(Consumer<PartRecords> visitor) {
    this.visitor = visitor;
  }

  static Styles formats(OpcPackage parts, String part, ReadContext context) {
    Styles.Builder styles = new Styles.Builder(context);
    XlsbStyles reader =
        new XlsbStyles(
            record -> {
              switch (record.id()) {
                case FORMAT -> styles.defineFormat(record.shortAt(0), record.stringAt(2));
                case STYLE -> styles.addStyle(record.shortAt(FORMAT_OF_STYLE_AT));
                default -> {}
              }
            });
    PartRecords.forEach(parts, part, END_STYLE_SHEET, context, reader::take);
    return styles.build();
  }

  static Fills fills(OpcPackage parts, WorkbookLinks links, ReadContext context) {
    Fills fills = new Fills(context);
    XlsbStyles reader =
        new XlsbStyles(
            record -> {
              switch (record.id()) {
                case FILL -> fills.addFill(fill(record));
                case STYLE -> fills.addStyle(record.shortAt(FILL_OF_STYLE_AT));
                case PALETTE_COLOR -> fills.addToPalette(rgb(record, 0));
                default -> {}
              }
            });
    links
        .partOfType("styles")
        .ifPresent(
            part -> PartRecords.forEach(parts, part, END_STYLE_SHEET, context, reader::take));
    fills.addTheme(parts, links.partOfType("theme"));
    return fills;
  }

  private void take(PartRecords record) {
    if (record.id() == BEGIN_CELL_STYLES || record.id() == END_CELL_STYLES) {
      inCellStyles = record.id() == BEGIN_CELL_STYLES;
    } else if (record.id() != STYLE || inCellStyles) {
      visitor.accept(record);
    }
  }

  private static Color fill(PartRecords record) {
    int pattern = record.intAt(0);
    int at = pattern == GRADIENT ? FIRST_STOP_AT : FOREGROUND_AT;
    if (pattern == NO_PATTERN || at >= record.length()) {
      return Color.NO_FILL;
    }
    int index = record.byteAt(at + 1);
    double tint = Math.max(-1, (short) record.shortAt(at + 2) / (double) Short.MAX_VALUE);
    return switch (record.byteAt(at) >> 1) {
      case INDEXED_COLOR -> new Color(NONE, NONE, index, tint);
      case RGB_COLOR -> new Color(rgb(record, at + 4), NONE, NONE, tint);
      case THEME_COLOR -> new Color(NONE, index, NONE, tint);
      default -> Color.AUTOMATIC;
    };
  }

  private static int rgb(PartRecords record, int at) {
    return Integer.reverseBytes(record.intAt(at)) >>> Byte.SIZE;
  }
}
