package dev.sheaf.table;

import static java.util.Objects.requireNonNull;

import dev.sheaf.options.Options;
import dev.sheaf.table.convert.FilledColumns;
import dev.sheaf.table.find.SheetTable;
import dev.sheaf.table.find.TableFinder;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/** Gives a table's rows in batches: the columns that cells fill, and those that a read adds. */
public final class TableReader implements SheetReader {
  private static final int MOST_ROWS = 4096;
  private static final int MOST_CELLS = 1 << 19;
  private static final int MOST_TEXT_BYTES = 8 << 20;

  private final Binding binding;
  private final int capacity;
  private final FilledColumns cells;
  private final AddedColumns added;
  private final ColorColumns colors;
  private final Map<String, ColumnVector> vectors = new HashMap<>();
  private @Nullable DataRows rows;

  public TableReader(
      StructType schema,
      Set<String> selected,
      List<String> partitions,
      Options options,
      Warnings warnings) {
    TableSchema roles = new TableSchema(options);
    Stream.of(schema.fields()).forEach(roles::check);
    List<StructField> fields = roles.cellFields(schema);
    binding = new Binding(fields, roles.takenNames(schema, partitions), options, warnings);
    capacity = Math.max(16, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, fields.size())));
    added =
        new AddedColumns(
            Stream.of(schema.fields()).filter(field -> selected.contains(field.name())).toList(),
            roles,
            capacity);
    colors =
        new ColorColumns(
            fields,
            roles.colorNames(schema).stream()
                .filter(selected::contains)
                .collect(Collectors.toSet()),
            capacity);
    boolean checksAll = added.takesCorruptRecords();
    cells =
        new FilledColumns(
            fields,
            field ->
                selected.contains(field.name()) || (checksAll && FilledColumns.canBeBad(field)),
            binding.isInferred(),
            capacity,
            options,
            warnings);
    Stream.of(cells.vectors(), added.vectors(), colors.vectors()).forEach(vectors::putAll);
  }

  @Override
  public void check(Workbook book, Area area, ReadContext context) {
    Soundness.check(book, List.of(area));
  }

  @Override
  public void open(Workbook book, Area area, ReadContext context) {
    SheetTable table = TableFinder.open(book, area, binding.givenNames(), context);
    try {
      Binding.Bound bound = binding.bind(table);
      int first = table.firstColumn();
      int last = bound.unread().lastColumn();
      cells.startSheet(bound.fields(), first, last, table.written() != null);
      added.startSheet(area.sheet().name(), new CorruptRecords(book, first, last));
      colors.startSheet(book, area.sheet(), table, bound.fields(), context.warnings());
      rows = new DataRows(table, bound.unread(), context);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
  }

  @Override
  public int fill(int mostRows) {
    cells.startBatch();
    added.startBatch();
    colors.startBatch();
    int count = 0;
    int most = Math.min(mostRows, capacity);
    while (rows != null
        && count < most
        && (count == 0 || cells.textBytes() + added.textBytes() < MOST_TEXT_BYTES)) {
      SheetRow row = rows.next();
      if (row == null) {
        closeSheet();
      } else if (put(row, count)) {
        count++;
      }
    }
    cells.endBatch();
    return count;
  }

  /** False if the row is dropped. */
  private boolean put(SheetRow row, int at) {
    FilledColumns.Verdict verdict = cells.put(row, at);
    if (verdict == FilledColumns.Verdict.DROPPED) {
      return false;
    }
    added.put(at, row, verdict == FilledColumns.Verdict.HAS_BAD_CELLS);
    colors.put(at, row);
    return true;
  }

  @Override
  public ColumnVector vector(String name) {
    return requireNonNull(vectors.get(name), name);
  }

  @Override
  public ColumnVector sheetRows() {
    return added.sheetRows();
  }

  @Override
  public int capacity() {
    return capacity;
  }

  @Override
  public long badCells() {
    return cells.badCells();
  }

  @Override
  public void closeSheet() {
    colors.closeSheet();
    if (rows != null) {
      cells.endSheet();
      rows.close();
      rows = null;
    }
  }
}
