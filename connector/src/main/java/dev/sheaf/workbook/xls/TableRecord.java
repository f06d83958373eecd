package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the table that a FEATURE11 or FEATURE12 record describes. */
final class TableRecord {
  private static final int RANGE_COUNT_AT = 19;
  private static final int RANGES_AT = 27;
  private static final int FIXED_TABLE_BYTES = 64;
  private static final int FIXED_COLUMN_BYTES = 36;

  private static final int WEB_LIST = 1;
  private static final int QUERY = 3;

  private static final int HAS_FILTER = 1 << 1;
  private static final int SINGLE_CELL = 1 << 9;
  private static final int HAS_PROVIDER_NAME = 1 << 14;
  private static final int HAS_ENTRY_ID = 1 << 20;

  private static final int HAS_XML_MAP = 1 << 2;
  private static final int HAS_FORMULA = 1 << 3;
  private static final int HAS_TOTAL_FORMULA = 1 << 7;
  private static final int HAS_STYLE_NAME = 1 << 9;
  private static final int HAS_TOTAL_TEXT = 1 << 10;

  private final Records record;
  private final Texts texts;
  private final Budget budget;
  private final int source;
  private final int headerRows;
  private final int totalsRows;
  private final int flags;
  private int at;

  TableRecord(Records record, Texts texts, Budget budget) {
    this.record = record;
    this.texts = texts;
    this.budget = budget;
    at = RANGES_AT + Ranges.BYTES * record.shortAt(RANGE_COUNT_AT);
    source = record.intAt(at);
    headerRows = record.intAt(at + 8) & 1;
    totalsRows = record.intAt(at + 12) & 1;
    flags = record.intAt(at + 28);
    at += FIXED_TABLE_BYTES;
  }

  NamedTable read(Sheet sheet, Warnings warnings) {
    CellRange range = Ranges.at(record, 4);
    String name = text();
    int width = range.lastColumn() - range.firstColumn() + 1;
    List<String> columns = captions();
    if (columns.size() != width) {
      columns = IntStream.rangeClosed(1, width).mapToObj(i -> budget.keep("Column" + i)).toList();
      if (headerRows == 0) {
        warnings.add(
            "tables without column names",
            () ->
                record.place()
                    + ": the column names of the table "
                    + name
                    + " cannot be read, so they are numbered. Give a schema to name them.");
      }
    }
    return new NamedTable(name, new Area(sheet, range), headerRows, totalsRows, columns);
  }

  /** None for a table that is bound to a web list or to XML, or outgrows its record. */
  private List<String> captions() {
    if (source == WEB_LIST || (flags & SINGLE_CELL) != 0) {
      return List.of();
    }
    List<String> captions = new ArrayList<>();
    try {
      int count = record.shortAt(at);
      at += 2;
      skipTextIf(flags & HAS_PROVIDER_NAME);
      skipTextIf(flags & HAS_ENTRY_ID);
      while (captions.size() < count) {
        int column = at;
        at += FIXED_COLUMN_BYTES;
        text();
        captions.add(text());
        int columnFlags = record.intAt(column + 24);
        if ((columnFlags & HAS_XML_MAP) != 0) {
          return List.of();
        }
        skip(record.intAt(column + 16));
        skip(record.intAt(column + 28));
        skipRestOfColumn(columnFlags);
      }
    } catch (DamagedFileException e) {
      return List.of();
    }
    return List.copyOf(captions);
  }

  private void skipRestOfColumn(int columnFlags) {
    if ((flags & HAS_FILTER) != 0) {
      skip(6 + record.intAt(at));
    }
    if ((columnFlags & HAS_FORMULA) != 0) {
      skip(2 + record.shortAt(at));
    }
    if ((columnFlags & HAS_TOTAL_FORMULA) != 0) {
      skip(2 + record.shortAt(at));
    }
    skipTextIf(columnFlags & HAS_TOTAL_TEXT);
    skip(source == QUERY ? 4 : 0);
    if (headerRows == 0) {
      skip(4 + record.intAt(at));
      skipTextIf(columnFlags & HAS_STYLE_NAME);
    }
  }

  private void skipTextIf(int flag) {
    if (flag != 0) {
      text();
    }
  }

  private String text() {
    int start = at;
    skip(3 + (record.shortAt(at) << (record.byteAt(at + 2) & 1)));
    return budget.keep(texts.at(start).toString());
  }

  private void skip(int count) {
    if (count < 0 || count > record.length() - at) {
      throw record.place().damaged("a table's record is too short for its content");
    }
    at += count;
  }
}
