package dev.sheaf.workbook.hssf;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.write.StyleVariants;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.IndexedColors;

/** A workbook's cell styles. One that it has is used again, so that appends do not pile them up. */
final class XlsStyles implements StyleVariants {
  static final int DEFAULT = 15;

  private static final int MOST_STYLES = 4030;
  private static final short BOLD = 700;

  /** The format gives no font this number. */
  private static final int SKIPPED_FONT = 4;

  private final HSSFWorkbook book;
  private final InternalWorkbook globals;
  private final StyleExtensions extensions;
  private final Place place;
  private final Map<Variant, Integer> variants = new HashMap<>();

  private record Variant(int base, String code, boolean isQuoted) {}

  XlsStyles(HSSFWorkbook book, Place place) {
    this.book = book;
    this.place = place;
    globals = book.getInternalWorkbook();
    extensions = new StyleExtensions(globals);
  }

  @Override
  public CellFormat format(int style) {
    int id = copyOf(style).getFormatIndex();
    return globals.getFormats().stream()
        .filter(format -> format.getIndexCode() == id)
        .findFirst()
        .map(format -> CellFormat.of(id, format.getFormatString()))
        .orElseGet(() -> CellFormat.builtIn(id));
  }

  @Override
  public int variant(int base, String code, boolean isQuoted) {
    return variants.computeIfAbsent(
        new Variant(base, code, isQuoted),
        key -> {
          ExtendedFormatRecord style = copyOf(base);
          if (!format(base).code().equals(code)) {
            style.setFormatIndex(book.createDataFormat().getFormat(code));
            style.setIndentNotParentFormat(true);
          }
          style.set123Prefix(isQuoted);
          return indexOf(style, base);
        });
  }

  int header() {
    ExtendedFormatRecord style = copyOf(DEFAULT);
    style.setFontIndex((short) boldOf(style.getFontIndex()));
    style.setBorderBottom(ExtendedFormatRecord.THIN);
    style.setBottomBorderPaletteIdx(IndexedColors.AUTOMATIC.getIndex());
    style.setIndentNotParentFont(true);
    style.setIndentNotParentBorder(true);
    return indexOf(style, DEFAULT);
  }

  private int boldOf(int font) {
    FontRecord bold = globals.getFontRecordAt(font).copy();
    bold.setBoldWeight(BOLD);
    for (int count = 0; count < globals.getNumberOfFontRecords(); count++) {
      int index = count < SKIPPED_FONT ? count : count + 1;
      if (globals.getFontRecordAt(index).sameProperties(bold)) {
        return index;
      }
    }
    FontRecord added = globals.createNewFont();
    added.cloneStyleFrom(bold);
    return globals.getFontIndex(added);
  }

  HSSFCellStyle at(int style) {
    return book.getCellStyleAt(style);
  }

  /** A cell may name a style that is missing, or one of the named styles, which no cell should. */
  private ExtendedFormatRecord copyOf(int style) {
    ExtendedFormatRecord copy =
        globals.getExFormatAt(style >= 0 && style < globals.getNumExFormats() ? style : 0).copy();
    if (copy.getXFType() != ExtendedFormatRecord.XF_CELL) {
      copy.setXFType(ExtendedFormatRecord.XF_CELL);
      copy.setParentIndex((short) 0);
    }
    return copy;
  }

  private int indexOf(ExtendedFormatRecord style, int base) {
    int count = globals.getNumExFormats();
    for (int index = 0; index < count; index++) {
      if (globals.getExFormatAt(index).equals(style) && extensions.areAlike(index, base)) {
        return index;
      }
    }
    if (count >= MOST_STYLES) {
      throw place.failure(
          "the workbook has all the "
              + MOST_STYLES
              + " cell styles that an xls can, and the rows need another. Remove some in Excel, or"
              + " use xlsx.");
    }
    globals.createCellXF().cloneStyleFrom(style);
    extensions.added(count, base);
    return count;
  }
}
