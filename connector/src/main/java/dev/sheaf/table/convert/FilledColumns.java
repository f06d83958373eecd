package dev.sheaf.table.convert;

import dev.sheaf.options.Options;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/** The columns of a batch that cells fill. Those that nothing depends on are not decoded. */
public final class FilledColumns {
  /** What became of a row. */
  public enum Verdict {
    SOUND,
    HAS_BAD_CELLS,
    DROPPED
  }

  private final BadCells badCells;
  private final FillContext context;
  private final @Nullable ColumnFiller[] byField;
  private final ColumnFiller[] fillers;
  private @Nullable ColumnFiller[] byPosition = new ColumnFiller[0];
  private int firstColumn;
  private int lastColumn;

  /** Tells one attempt at a row from the next, also where a dropped row's place is used again. */
  private long attempt;

  /** Columns for the fields that are {@code needed}, and for those that the mode must check. */
  public FilledColumns(
      List<StructField> fields,
      Predicate<StructField> needed,
      boolean isInferred,
      int capacity,
      Options options,
      Warnings warnings) {
    badCells = new BadCells(options, isInferred, warnings);
    context = new FillContext(options, warnings);
    byField = new ColumnFiller[fields.size()];
    List<ColumnFiller> used = new ArrayList<>();
    for (int i = 0; i < byField.length; i++) {
      StructField field = fields.get(i);
      if (needed.test(field) || (badCells.affectWholeRow() && canBeBad(field))) {
        ColumnFiller filler = Conversion.fillerFor(field, capacity, context);
        byField[i] = filler;
        used.add(filler);
      }
    }
    fillers = used.toArray(ColumnFiller[]::new);
  }

  public static boolean canBeBad(StructField field) {
    return !(field.dataType() instanceof StringType);
  }

  public Map<String, ColumnVector> vectors() {
    return Stream.of(fillers)
        .collect(Collectors.toMap(filler -> filler.field().name(), filler -> filler.vector));
  }

  /**
   * {@code fields} has a field's index, or a negative number, for each sheet column from {@code
   * first} on.
   */
  public void startSheet(int[] fields, int first, int last, boolean isAsWritten) {
    context.startSheet(isAsWritten);
    firstColumn = first;
    lastColumn = last;
    byPosition =
        IntStream.of(fields)
            .mapToObj(field -> field < 0 ? null : byField[field])
            .toArray(ColumnFiller[]::new);
  }

  public void startBatch() {
    context.startBatch();
    for (ColumnFiller filler : fillers) {
      filler.vector.reset();
    }
  }

  /**
   * Converts a row into place {@code at}. Nulls are set last, because a vector cannot take one
   * back.
   */
  public Verdict put(SheetRow row, int at) {
    if (fillers.length == 0) {
      return Verdict.SOUND;
    }
    attempt++;
    int values = 0;
    boolean isBad = false;
    for (int cell = row.firstCellFrom(firstColumn);
        cell < row.size() && row.column(cell) <= lastColumn;
        cell++) {
      ColumnFiller filler = byPosition[row.column(cell) - firstColumn];
      if (filler == null) {
        continue;
      }
      badCells.checkSample(row, cell, filler);
      ColumnFiller.Outcome outcome = filler.put(row, cell, at);
      if (outcome == ColumnFiller.Outcome.VALUE) {
        filler.markFilled(attempt);
        values++;
      } else if (outcome == ColumnFiller.Outcome.BAD) {
        badCells.report(row, cell, filler);
        isBad = true;
      }
    }
    boolean isKept = !(isBad && badCells.dropRow());
    if (isKept && values < fillers.length) {
      for (ColumnFiller filler : fillers) {
        filler.putNullUnlessFilled(attempt, at);
      }
    }
    context.waiting.endRow(isKept);
    return !isKept ? Verdict.DROPPED : isBad ? Verdict.HAS_BAD_CELLS : Verdict.SOUND;
  }

  /** The vectors are whole only after this. */
  public void endBatch() {
    context.waiting.putAll();
  }

  public void endSheet() {
    Stream.of(fillers).forEach(ColumnFiller::endSheet);
  }

  /** The bytes of text put into the present batch. */
  public long textBytes() {
    return context.textBytes();
  }

  public long badCells() {
    return badCells.count();
  }
}
