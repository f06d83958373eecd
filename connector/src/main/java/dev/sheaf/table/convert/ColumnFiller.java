package dev.sheaf.table.convert;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.find.CellWarnings;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetRow;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** Puts cells into the vector of one column. */
abstract class ColumnFiller {
  /** What became of a cell. Only a value has been written to the vector. */
  enum Outcome {
    VALUE,
    NULL,
    BAD;

    static Outcome of(boolean converted) {
      return converted ? VALUE : BAD;
    }
  }

  final WritableColumnVector vector;
  final FillContext context;
  private final StructField field;
  private final boolean errorsAreNull;
  private final boolean errorsFallBack;
  private long filledIn;

  ColumnFiller(Target target) {
    field = target.field();
    vector = target.vector();
    context = target.context();
    errorsAreNull = context.options.get(ReadOptions.USE_NULL_FOR_ERROR_CELLS);
    errorsFallBack = context.options.get(ReadOptions.SET_ERROR_CELLS_TO_FALLBACK_VALUES);
  }

  final StructField field() {
    return field;
  }

  /** Converts a cell into row {@code at} of the batch. */
  final Outcome put(SheetRow row, int cell, int at) {
    CellType type = row.type(cell);
    if (type == CellType.NUMBER) {
      return context.nulls.isNull(row.number(cell))
          ? Outcome.NULL
          : Outcome.of(putNumber(row, cell, at));
    } else if (type == CellType.TEXT || type == CellType.MALFORMED) {
      return putText(row, cell, at);
    } else if (type == CellType.BOOLEAN) {
      return Outcome.of(putBoolean(row, cell, at));
    } else if (type == CellType.ERROR) {
      return putError(row, cell, at);
    }
    CellWarnings.uncalculated(context.warnings, row, cell);
    return Outcome.NULL;
  }

  final void markFilled(long attempt) {
    filledIn = attempt;
  }

  final void putNullUnlessFilled(long attempt, int at) {
    if (filledIn != attempt) {
      vector.putNull(at);
    }
  }

  /** What would read a bad cell, as the start of a sentence. */
  String cure(SheetRow row, int cell) {
    return "Read the column as string";
  }

  /** Warns of what only a whole column shows. */
  void endSheet() {}

  abstract boolean putNumber(SheetRow row, int cell, int at);

  abstract Outcome putText(SheetRow row, int cell, int at);

  boolean putBoolean(SheetRow row, int cell, int at) {
    return false;
  }

  /** Puts the type's zero. */
  abstract void putFallback(int at);

  private Outcome putError(SheetRow row, int cell, int at) {
    if (errorsAreNull || context.nulls.isNull(row.text(cell))) {
      return Outcome.NULL;
    }
    if (errorsFallBack) {
      putFallback(at);
      return Outcome.VALUE;
    }
    context.warnings.add(
        "error cells",
        () ->
            row.place(cell)
                + ": the cell holds the error "
                + row.text(cell)
                + ". Errors read as their text in string columns and as null in others;"
                + " useNullForErrorCells=true makes them null everywhere.");
    return field.dataType() instanceof StringType ? putText(row, cell, at) : Outcome.NULL;
  }
}
