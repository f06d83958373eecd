package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Gathers the defined names of {@code workbook.bin}, with the lists that their references use. */
final class XlsbNames {
  private static final int NAME = 39;
  private static final int OTHER_BOOK = 355;
  private static final int THIS_BOOK = 357;
  private static final int SAME_SHEET = 358;
  private static final int SHEET_REFERENCES = 362;
  private static final int ADD_IN = 667;

  private static final int SCOPE_AT = 5;
  private static final int NAME_AT = 9;
  private static final int BYTES_PER_SHEET_REFERENCE = 12;

  /** Tokens of a formula, without the two bits that say how their value is used. */
  private static final int TOKEN_BITS = 0x9F;

  private static final int CELL_TOKEN = 0x1A;
  private static final int CELL_TOKEN_BYTES = 9;
  private static final int AREA_TOKEN = 0x1B;
  private static final int AREA_TOKEN_BYTES = 15;
  private static final int COLUMN_BITS = 0x3FFF;
  private static final String BUILT_IN_PREFIX = "_xlnm.";

  private final List<Sheet> sheets;
  private final Budget budget;
  private final BitSet ownBooks = new BitSet();
  private int books;
  private final List<Optional<Sheet>> referencedSheets = new ArrayList<>();
  private final List<DefinedName> names = new ArrayList<>();

  XlsbNames(List<Sheet> sheets, ReadContext context) {
    this.sheets = sheets;
    budget = new Budget(context.limits().textBytes(), context.place());
  }

  List<DefinedName> names() {
    return Collections.unmodifiableList(names);
  }

  void take(PartRecords record) {
    switch (record.id()) {
      case THIS_BOOK, SAME_SHEET, OTHER_BOOK, ADD_IN -> {
        budget.spend(1);
        ownBooks.set(books++, record.id() == THIS_BOOK);
      }
      case SHEET_REFERENCES -> addSheetReferences(record);
      case NAME -> addName(record);
      default -> {}
    }
  }

  private void addSheetReferences(PartRecords record) {
    for (int at = Integer.BYTES;
        at + BYTES_PER_SHEET_REFERENCE <= record.length();
        at += BYTES_PER_SHEET_REFERENCE) {
      budget.spend(BYTES_PER_SHEET_REFERENCE);
      int book = record.intAt(at);
      int first = record.intAt(at + 4);
      boolean isOneOwnSheet = book >= 0 && ownBooks.get(book) && first == record.intAt(at + 8);
      referencedSheets.add(isOneOwnSheet ? sheet(first) : Optional.empty());
    }
  }

  private void addName(PartRecords record) {
    String name = budget.keep(record.stringAt(NAME_AT));
    names.add(
        new DefinedName(
            name.startsWith(BUILT_IN_PREFIX) ? name.substring(BUILT_IN_PREFIX.length()) : name,
            sheet(record.intAt(SCOPE_AT)).orElse(null),
            area(record, record.afterText(NAME_AT)).orElse(null)));
  }

  /** The cells of a formula that is one reference and nothing else. */
  private Optional<Area> area(PartRecords record, int formulaAt) {
    int bytes = record.intAt(formulaAt);
    int at = formulaAt + Integer.BYTES;
    Optional<CellRange> range;
    if (bytes == CELL_TOKEN_BYTES && (record.byteAt(at) & TOKEN_BITS) == CELL_TOKEN) {
      int row = record.intAt(at + 3);
      int column = record.shortAt(at + 7) & COLUMN_BITS;
      range = PartRecords.range(row, column, row, column);
    } else if (bytes == AREA_TOKEN_BYTES && (record.byteAt(at) & TOKEN_BITS) == AREA_TOKEN) {
      range =
          PartRecords.range(
              record.intAt(at + 3),
              record.shortAt(at + 11) & COLUMN_BITS,
              record.intAt(at + 7),
              record.shortAt(at + 13) & COLUMN_BITS);
    } else {
      return Optional.empty();
    }
    int reference = record.shortAt(at + 1);
    return reference < referencedSheets.size()
        ? referencedSheets
            .get(reference)
            .flatMap(
                sheet ->
                    range.map(
                        cells ->
                            new Area(
                                sheet,
                                cells.openedAtEdges(
                                    CellAddress.MAX_ROWS, CellAddress.MAX_COLUMNS))))
        : Optional.empty();
  }

  private Optional<Sheet> sheet(int position) {
    return position >= 0 && position < sheets.size()
        ? Optional.of(sheets.get(position))
        : Optional.empty();
  }
}
