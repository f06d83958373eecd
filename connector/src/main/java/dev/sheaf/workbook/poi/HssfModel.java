package dev.sheaf.workbook.poi;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.NamedFormula;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** An Excel 97-2003 workbook in POI's object model, loaded when a detail is first wanted. */
public final class HssfModel {
  /** What the records, the cells and the copy of the stream take together. */
  public static final int HEAP_PER_STREAM_BYTE = 16;

  private final ByteSource stream;
  private final ReadContext context;
  private boolean tried;
  private @Nullable HSSFWorkbook book;

  /** Takes the record stream as it is stored, be it encrypted or not. */
  public HssfModel(ByteSource stream, ReadContext context) {
    this.stream = stream;
    this.context = context;
  }

  /** Adds details to a sheet's rows. They are missing if POI cannot read the file. */
  public DetailCursor open(Sheet sheet, Set<Detail> wanted, Supplier<SheetCursor> rows) {
    HSSFWorkbook loaded = wanted.isEmpty() ? null : load();
    HSSFSheet tab = loaded == null ? null : loaded.getSheet(sheet.name());
    return tab == null
        ? DetailCursor.without(wanted, rows.get())
        : new HssfDetails(tab, wanted, rows.get());
  }

  /** The names whose definitions POI can spell. Their scopes are positions among the given tabs. */
  public List<NamedFormula> namedFormulas(List<Sheet> sheets) {
    HSSFWorkbook loaded = load();
    List<NamedFormula> names = new ArrayList<>();
    if (loaded == null) {
      return names;
    }
    for (HSSFName name : loaded.getAllNames()) {
      int index = name.getSheetIndex();
      if (!name.isFunctionName() && index < loaded.getNumberOfSheets()) {
        String text = HssfDetails.spelt(name::getRefersToFormula);
        if (index < 0) {
          names.add(new NamedFormula(name.getNameName(), NamedFormula.GLOBAL, text));
        } else {
          sheets.stream()
              .filter(sheet -> sheet.name().equals(loaded.getSheetName(index)))
              .forEach(
                  sheet -> names.add(new NamedFormula(name.getNameName(), sheet.position(), text)));
        }
      }
    }
    return names;
  }

  /** Fails if POI's model of these bytes would take more heap than allowed. */
  public static void checkMemory(ByteSource bytes, ReadContext context) {
    Limits.workbookMemory(context.options())
        .check(bytes.length() * HEAP_PER_STREAM_BYTE, context.place());
  }

  private @Nullable HSSFWorkbook load() {
    if (!tried) {
      checkMemory(stream, context);
      byte[] records = stream.read(0, (int) Math.min(stream.length(), Integer.MAX_VALUE - 8));
      tried = true;
      book =
          PoiLocale.fixedFor(
              () ->
                  parse(
                      records, context.options().find(ReadOptions.WORKBOOK_PASSWORD).orElse(null)));
    }
    return book;
  }

  /** A null password stands for Excel's built-in one. */
  private static @Nullable HSSFWorkbook parse(byte[] records, @Nullable String password) {
    return PoiPassword.lentTo(password, () -> parseWithLent(records, password));
  }

  private static @Nullable HSSFWorkbook parseWithLent(byte[] records, @Nullable String password) {
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      file.createDocument(new ByteArrayInputStream(records), "Workbook");
      return new HSSFWorkbook(file.getRoot(), false);
    } catch (EncryptedDocumentException e) {
      return password == null ? null : parse(records, null);
    } catch (IOException | RuntimeException e) {
      // POI is stricter than the reader of values. Callers report the details as missing.
      return null;
    }
  }
}
