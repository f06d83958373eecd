package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.opc.Relationship;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads the parts that each describe one table. */
final class XlsbTables {
  private static final int BEGIN_TABLE = 343;
  private static final int END_TABLE = 344;
  private static final int BEGIN_COLUMN = 347;

  private static final int HEADER_ROWS_AT = 24;
  private static final int TOTALS_ROWS_AT = 28;
  private static final int TABLE_NAMES_AT = 64;
  private static final int COLUMN_NAMES_AT = 24;

  private final OpcPackage parts;
  private final ReadContext context;
  private final Budget names;
  private final List<NamedTable> tables = new ArrayList<>();

  XlsbTables(OpcPackage parts, ReadContext context) {
    this.parts = parts;
    this.context = context;
    names = new Budget(context.limits().textBytes(), context.place());
  }

  List<NamedTable> tables() {
    return Collections.unmodifiableList(tables);
  }

  void addThoseOf(Sheet sheet, String sheetPart) {
    for (Relationship link : parts.relationships(sheetPart)) {
      if (link.type().equalsIgnoreCase("table") && parts.has(link.part())) {
        read(sheet, link.part());
      }
    }
  }

  private void read(Sheet sheet, String part) {
    List<String> columns = new ArrayList<>();
    PartRecords.forEach(
        parts,
        part,
        END_TABLE,
        context,
        record -> {
          if (record.id() == BEGIN_TABLE) {
            CellRange range =
                record
                    .rangeAt(0)
                    .orElseThrow(
                        () -> context.place().part(part).damaged("the table has no valid range"));
            tables.add(
                new NamedTable(
                    shownName(record, TABLE_NAMES_AT),
                    new Area(sheet, range),
                    record.intAt(HEADER_ROWS_AT) == 0 ? 0 : 1,
                    record.intAt(TOTALS_ROWS_AT) == 0 ? 0 : 1,
                    Collections.unmodifiableList(columns)));
          } else if (record.id() == BEGIN_COLUMN) {
            columns.add(shownName(record, COLUMN_NAMES_AT));
          }
        });
  }

  /** A name for programs comes first, then the one that users see. Either may be absent. */
  private String shownName(PartRecords record, int at) {
    String shown = record.stringAt(record.afterText(at));
    return names.keep(shown.isEmpty() ? record.stringAt(at) : shown);
  }
}
