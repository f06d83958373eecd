package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.find.Cells;
import dev.sheaf.table.find.SheetTable;
import dev.sheaf.table.find.TableFinder;
import dev.sheaf.table.infer.Evidence;
import dev.sheaf.table.infer.Witness;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The columns that sheets were found to have, by name and in order of first appearance. */
public final class Survey implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_TYPE_WARNINGS = 20;

  private final LinkedHashMap<String, Column> columns = new LinkedHashMap<>();

  /** The keys of the columns up to the last one that had a cell. */
  private final HashSet<String> reached = new HashSet<>();

  private record Column(String key, String name, Evidence evidence) implements Serializable {}

  /** Reads as much of a table as the options call for. */
  public void add(Workbook book, Area area, ReadContext context) {
    Options options = context.options();
    try (SheetTable table = TableFinder.open(book, area, List.of(), context)) {
      boolean infers = options.get(ReadOptions.INFER_SCHEMA);
      Witness witness = new Witness(options, table.firstColumn(), table.written() != null);
      int lastColumn = -1;
      if (infers || ReadOptions.headerRows(options) == 0) {
        int most = options.find(ReadOptions.EXCERPT_SIZE).orElse(Integer.MAX_VALUE);
        most -=
            options.get(ReadOptions.EXCERPT_INCLUDES_HEADER) ? ReadOptions.headerRows(options) : 0;
        for (int count = 0; count < most; count++) {
          SheetRow row = table.next();
          if (row == null) {
            break;
          }
          table.widenTo(row);
          if (infers) {
            int end = Cells.end(row, table.range().lastColumn());
            witness.see(row, end);
            lastColumn = Math.max(lastColumn, row.column(end - 1));
          }
        }
      }
      ColumnNames naming = new ColumnNames(options);
      List<String> names = naming.of(table.labels(), table.width());
      boolean byPosition = ColumnNames.combineByPosition(options);
      int kept = 0;
      for (int position = 0; position < names.size(); position++) {
        if (!table.isDropped(position, options)) {
          String name = names.get(position);
          String key = byPosition ? String.valueOf(kept++) : naming.key(name);
          add(new Column(key, name, witness.evidenceAt(position)));
          if (table.firstColumn() + position <= lastColumn) {
            reached.add(key);
          }
        }
      }
    }
  }

  /** Adds what was found in later files. */
  public void addAll(Survey later) {
    later.columns.values().forEach(this::add);
    reached.addAll(later.reached);
  }

  private void add(Column column) {
    Column known = columns.putIfAbsent(column.key(), column);
    if (known != null) {
      known.evidence().addAll(column.evidence());
    }
  }

  public StructType schema(Options options, DataType timestampType) {
    DataType dateType = options.get(ReadOptions.PREFER_DATE) ? DataTypes.DateType : timestampType;
    boolean drops = options.get(ReadOptions.DROP_TRAILING_EMPTY_COLUMNS) && !reached.isEmpty();
    List<Column> all =
        columns.values().stream()
            .filter(column -> !drops || reached.contains(column.key()))
            .toList();
    // Combined by position, a wider sheet may bring a name that is in use.
    List<String> names =
        new ColumnNames(options).distinct(all.stream().map(Column::name).toList(), all.size(), "");
    return DataTypes.createStructType(
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    TableSchema.inferredField(
                        names.get(i), all.get(i).evidence().type(dateType, timestampType)))
            .toList());
  }

  /** Why columns are strings that may have been expected to have another type. */
  public List<String> typeWarnings() {
    List<String> all =
        columns.values().stream()
            .flatMap(column -> column.evidence().warning(column.name()).stream())
            .toList();
    if (all.size() <= MOST_TYPE_WARNINGS) {
      return all;
    }
    List<String> first = new ArrayList<>(all.subList(0, MOST_TYPE_WARNINGS));
    first.add("For such reasons, " + all.size() + " columns in all are inferred as string.");
    return first;
  }
}
