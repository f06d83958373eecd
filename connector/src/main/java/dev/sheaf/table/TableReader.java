package dev.sheaf.table;

import static java.util.Objects.requireNonNull;

import dev.sheaf.options.Options;
import dev.sheaf.table.convert.ColumnFiller;
import dev.sheaf.table.convert.Conversion;
import dev.sheaf.table.find.SheetTable;
import dev.sheaf.table.find.TableFinder;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.PresetWorkbook;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.SourceLines;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/** Converts a table's rows into column vectors. Columns that nothing depends on are not decoded. */
public final class TableReader implements SheetReader {
  private static final int MOST_ROWS = 4096;
  private static final int MOST_CELLS = 1 << 19;
  private static final int MOST_TEXT_BYTES = 8 << 20;

  private final Binding binding;
  private final BadCells badCells;
  private final Conversion conversion;
  private final int capacity;
  private final AddedColumns added;
  private final @Nullable ColorColumns colors;
  private final @Nullable ColumnFiller[] byField;
  private final ColumnFiller[] fillers;
  private final Map<String, ColumnVector> vectors = new HashMap<>();
  private @Nullable ColumnFiller[] byPosition = new ColumnFiller[0];
  private @Nullable DataRows rows;
  private @Nullable SourceLines lines;

  /** Tells one attempt at a row from the next, also where a dropped row's place is used again. */
  private long attempt;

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
    badCells = new BadCells(options, binding.isInferred(), warnings);
    conversion = new Conversion(options, warnings);
    capacity = Math.max(16, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, fields.size())));
    added =
        new AddedColumns(
            Stream.of(schema.fields()).filter(field -> selected.contains(field.name())).toList(),
            roles,
            capacity);
    vectors.putAll(added.vectors());
    Set<String> colorNames =
        roles.colorNames(schema).stream().filter(selected::contains).collect(Collectors.toSet());
    colors = colorNames.isEmpty() ? null : new ColorColumns(fields, colorNames, capacity);
    if (colors != null) {
      vectors.putAll(colors.vectors());
    }
    boolean checksAll = badCells.affectWholeRow() || added.takesCorruptRecords();
    byField = new ColumnFiller[fields.size()];
    List<ColumnFiller> used = new ArrayList<>();
    for (int i = 0; i < byField.length; i++) {
      StructField field = fields.get(i);
      if (selected.contains(field.name())
          || (checksAll && !(field.dataType() instanceof StringType))) {
        ColumnFiller filler = conversion.fillerFor(field, capacity);
        byField[i] = filler;
        used.add(filler);
        vectors.put(field.name(), filler.vector());
      }
    }
    fillers = used.toArray(ColumnFiller[]::new);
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
      int[] fields = bound.fields();
      conversion.startSheet(table.written() != null);
      byPosition =
          IntStream.of(fields)
              .mapToObj(field -> field == Binding.UNBOUND ? null : byField[field])
              .toArray(ColumnFiller[]::new);
      if (colors != null) {
        colors.startSheet(book, area.sheet(), table, fields, context.warnings());
      }
      rows = new DataRows(table, bound.unread(), context);
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
    lines = book instanceof PresetWorkbook preset ? preset.lines() : null;
    added.startSheet(area.sheet().name());
  }

  @Override
  public int fill(int mostRows) {
    added.startBatch();
    conversion.startBatch();
    if (colors != null) {
      colors.startBatch();
    }
    for (ColumnFiller filler : fillers) {
      filler.vector().reset();
    }
    int count = 0;
    int most = Math.min(mostRows, capacity);
    while (rows != null
        && count < most
        && (count == 0 || conversion.textBytes() + added.textBytes() < MOST_TEXT_BYTES)) {
      SheetRow row = rows.next();
      if (row == null) {
        closeSheet();
      } else {
        boolean isKept = convert(rows, row, count);
        conversion.endRow(isKept);
        count += isKept ? 1 : 0;
      }
    }
    conversion.endBatch();
    return count;
  }

  /** False if the row is dropped. Nulls are set last, because a vector cannot take one back. */
  private boolean convert(DataRows table, SheetRow row, int at) {
    attempt++;
    int values = 0;
    boolean isBad = false;
    if (fillers.length > 0) {
      int first = table.firstColumn();
      int last = table.lastColumn();
      for (int cell = row.firstCellFrom(first);
          cell < row.size() && row.column(cell) <= last;
          cell++) {
        ColumnFiller filler = byPosition[row.column(cell) - first];
        if (filler == null) {
          continue;
        }
        ColumnFiller.Outcome outcome = filler.put(row, cell, at);
        if (outcome == ColumnFiller.Outcome.VALUE) {
          filler.markFilled(attempt);
          values++;
        } else if (outcome == ColumnFiller.Outcome.BAD) {
          badCells.report(row, cell, filler);
          isBad = true;
        }
      }
    }
    if (isBad && badCells.dropRow()) {
      return false;
    }
    if (values < fillers.length) {
      for (ColumnFiller filler : fillers) {
        filler.putNullUnlessFilled(attempt, at);
      }
    }
    if (colors != null) {
      colors.put(at, row);
    }
    added.put(
        at, row.index(), added.takesCorruptRecords() ? corruptRecord(table, row, isBad) : null);
    return true;
  }

  private @Nullable String corruptRecord(DataRows table, SheetRow row, boolean isBad) {
    if (lines != null) {
      return isBad || lines.isMalformed(row.index()) ? lines.text(row.index()) : null;
    }
    return isBad ? badCells.recordOf(row, table.firstColumn(), table.lastColumn()) : null;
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
    return badCells.count();
  }

  @Override
  public void closeSheet() {
    if (colors != null) {
      colors.closeSheet();
    }
    if (rows != null) {
      Stream.of(fillers).forEach(ColumnFiller::endSheet);
      rows.close();
      rows = null;
    }
  }
}
