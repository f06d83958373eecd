package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.SharedStringsPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx, xlsm or template, transitional or strict. Parts are opened only when a read needs them.
 */
public final class XlsxWorkbook implements Workbook {
  private final OpcPackage parts;
  private final ReadContext context;
  private final Lanes lanes;
  private final WorkbookPart book;
  private final SharedStringsPart strings;
  private @Nullable Styles styles;

  public XlsxWorkbook(OpcPackage parts, String mainPart, ReadContext context) {
    this(parts, mainPart, context, Lanes.DEFAULT);
  }

  XlsxWorkbook(OpcPackage parts, String mainPart, ReadContext context, Lanes lanes) {
    this.parts = parts;
    this.context = context;
    this.lanes = lanes;
    book = new WorkbookPart(parts, mainPart, context);
    strings =
        new SharedStringsPart(
            parts,
            book.partOfType("sharedStrings"),
            context,
            (stream, place) -> new StringItems(stream, place, context.limits(), lanes));
  }

  @Override
  public List<Sheet> sheets() {
    return book.sheets();
  }

  @Override
  public DateSystem dateSystem() {
    return book.dateSystem();
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    if (styles == null) {
      styles = readStyles();
    }
    Place place = context.place().sheet(sheet.name());
    SheetContext shared =
        new SheetContext(place, dateSystem(), styles, strings, context.warnings());
    CellDecoder decoder = new CellDecoder(shared, book.recalculatesOnLoad());
    return new XlsxCursor(
        parts.open(book.partOf(sheet), place), shared, decoder, strings, context.limits(), lanes);
  }

  private Styles readStyles() {
    return book.stylesPart().map(name -> StylesPart.read(parts, name, context)).orElse(Styles.NONE);
  }

  @Override
  public void close() {
    strings.close();
  }
}
