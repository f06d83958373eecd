package dev.sheaf.workbook.xls;

import dev.sheaf.options.FileExtension;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the defined names of Excel 5 and later. */
final class NameRecords {
  private static final List<String> BUILT_IN_NAMES =
      List.of(
          "Consolidate_Area",
          "Auto_Open",
          "Auto_Close",
          "Extract",
          "Database",
          "Criteria",
          "Print_Area",
          "Print_Titles",
          "Recorder",
          "Data_Form",
          "Auto_Activate",
          "Auto_Deactivate",
          "Sheet_Title",
          "_FilterDatabase");
  private static final int BUILT_IN = 0x20;
  private static final int NAME_AT = 14;
  private static final int OWN_BOOK = 0x0401;
  private static final int BIFF5_OWN_SHEET = 3;
  private static final int BYTES_PER_LINK = 6;

  /** The tokens for a cell and for a rectangle on a stated sheet, without their class bits. */
  private static final int CELL_3D = 0x1A;

  private static final int AREA_3D = 0x1B;
  private static final int NO_SHEET = -1;

  private final Records record;
  private final Texts texts;
  private final boolean biff8;
  private final List<Sheet> sheets;
  private final Budget budget;
  private final List<Boolean> booksAreOwn = new ArrayList<>();

  /** For each link that formulas can refer to, the position of its tab. */
  private final List<Integer> links = new ArrayList<>();

  /** Takes records that are about to give the stream's first BOF. */
  NameRecords(Records records, Encoding encoding, List<Sheet> sheets, ReadContext context) {
    record = records;
    texts = new Texts(records, encoding, context);
    biff8 = encoding.isUnicode();
    this.sheets = sheets;
    budget = new Budget(context.limits().textBytes(), context.place());
  }

  /** Two passes, since some writers put the links after the names. */
  List<DefinedName> read() {
    forEachRecord(this::readLinks);
    List<DefinedName> names = new ArrayList<>();
    forEachRecord(
        () -> {
          if (record.id() == RecordIds.NAME && record.length() > NAME_AT) {
            DefinedName name = readName();
            // Functions newer than the format are listed as names.
            if (!name.name().isEmpty() && !name.name().startsWith("_xlfn.")) {
              names.add(name);
            }
          }
        });
    return List.copyOf(names);
  }

  private void forEachRecord(Runnable action) {
    record.rewind();
    record.next();
    while (record.next() && record.id() != RecordIds.EOF && !RecordIds.isBof(record.id())) {
      action.run();
    }
  }

  private void readLinks() {
    if (record.id() == RecordIds.SUP_BOOK) {
      budget.spend(Records.HEADER_BYTES);
      booksAreOwn.add(record.length() >= 4 && record.shortAt(2) == OWN_BOOK);
    } else if (record.id() == RecordIds.EXTERN_SHEET && biff8) {
      texts.moveTo(2);
      while (texts.hasBytes()) {
        int book = (int) texts.number(2);
        int first = (int) texts.number(2);
        int last = (int) texts.number(2);
        addLink(
            book < booksAreOwn.size() && booksAreOwn.get(book) && first == last ? first : NO_SHEET);
      }
    } else if (record.id() == RecordIds.EXTERN_SHEET) {
      boolean own = record.byteOrZeroAt(1) == BIFF5_OWN_SHEET;
      String name = own ? texts.read(record.length() - 2, 2).toString() : "";
      addLink(
          sheets.stream()
              .filter(sheet -> sheet.name().equals(name))
              .mapToInt(Sheet::position)
              .findFirst()
              .orElse(NO_SHEET));
    }
  }

  private void addLink(int tab) {
    budget.spend(BYTES_PER_LINK);
    links.add(tab);
  }

  private DefinedName readName() {
    boolean builtIn = (record.shortAt(0) & BUILT_IN) != 0;
    int characters = record.byteAt(3);
    int nameBytes = biff8 ? 1 + (characters << (record.byteAt(NAME_AT) & 1)) : characters;
    Area area = area(NAME_AT + nameBytes, record.shortAt(4));
    Sheet scope = scope();
    String name = budget.keep(texts.read(characters, NAME_AT).toString());
    if (builtIn && !name.isEmpty() && name.charAt(0) < BUILT_IN_NAMES.size()) {
      name = BUILT_IN_NAMES.get(name.charAt(0)) + name.substring(1);
    }
    return new DefinedName(name, scope, area);
  }

  private @Nullable Sheet scope() {
    Sheet linked = biff8 ? null : linkedSheet(record.shortAt(6) - 1);
    return linked != null ? linked : sheet(record.shortAt(8) - 1);
  }

  /** Only a formula of one reference is an area. */
  private @Nullable Area area(int at, int size) {
    if (size == 0 || at + size > record.length()) {
      return null;
    }
    int token = record.byteAt(at);
    int type = token & 0x1F;
    int corners = type == AREA_3D ? 2 : 1;
    int rowsAt = at + (biff8 ? 3 : 15);
    int columnsAt = rowsAt + 2 * corners;
    int columnBytes = biff8 ? 2 : 1;
    if (token == type
        || (type != CELL_3D && type != AREA_3D)
        || columnsAt + corners * columnBytes != at + size) {
      return null;
    }
    Sheet sheet = biff8 ? linkedSheet(record.shortAt(at + 1)) : biff5Sheet(at);
    if (sheet == null) {
      return null;
    }
    // The bits above the grid's size tell relative from absolute.
    int lastRow = biff8 ? 0xFFFF : 0x3FFF;
    CellRange range =
        Ranges.between(
            record.shortAt(rowsAt) & lastRow,
            record.shortAt(columnsAt - 2) & lastRow,
            record.byteAt(columnsAt),
            record.byteAt(at + size - columnBytes));
    return new Area(sheet, range.openedAtEdges(lastRow + 1, FileExtension.XLS.columns()));
  }

  /** A negative link means this workbook, and then the tabs are stated in the token. */
  private @Nullable Sheet biff5Sheet(int at) {
    int first = record.shortAt(at + 11);
    return (short) record.shortAt(at + 1) < 0 && first == record.shortAt(at + 13)
        ? sheet(first)
        : null;
  }

  private @Nullable Sheet linkedSheet(int link) {
    return link >= 0 && link < links.size() ? sheet(links.get(link)) : null;
  }

  private @Nullable Sheet sheet(int position) {
    return position >= 0 && position < sheets.size() ? sheets.get(position) : null;
  }
}
