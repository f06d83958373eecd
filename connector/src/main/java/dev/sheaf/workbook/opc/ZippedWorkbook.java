package dev.sheaf.workbook.opc;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.zip.EntryStream;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What xlsx and xlsb have in common. Parts are opened only when a read needs them. */
public abstract class ZippedWorkbook implements Workbook {
  protected final OpcPackage parts;
  protected final ReadContext context;
  protected final WorkbookLinks links;
  protected final SharedStringsPart strings;
  private @Nullable Styles styles;

  protected ZippedWorkbook(
      OpcPackage parts,
      String mainPart,
      ReadContext context,
      BiFunction<EntryStream, Place, SharedStringsPart.Items> stringParser) {
    this.parts = parts;
    this.context = context;
    links = new WorkbookLinks(parts, mainPart, context);
    strings =
        new SharedStringsPart(parts, links.partOfType("sharedStrings"), context, stringParser);
  }

  protected abstract Styles readStyles(String part);

  @Override
  public final List<Sheet> sheets() {
    return links.sheets();
  }

  /** The name of a sheet's part in the package. */
  public final String partOf(Sheet sheet) {
    return links.partOf(sheet);
  }

  protected final Place placeOf(Sheet sheet) {
    return context.place().sheet(sheet.name());
  }

  protected final EntryStream openPart(Sheet sheet) {
    return parts.open(partOf(sheet), placeOf(sheet));
  }

  protected final SheetContext contextOf(Sheet sheet, Warnings warnings) {
    if (styles == null) {
      styles = links.stylesPart().map(this::readStyles).orElse(Styles.NONE);
    }
    return new SheetContext(placeOf(sheet), dateSystem(), styles, strings, warnings);
  }

  @Override
  public final long sharedBytes() {
    return strings.storedBytes();
  }

  @Override
  public final void close() {
    strings.close();
  }
}
