package dev.sheaf.table.convert;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetRow;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/** Puts cells into the vector of one column. */
public abstract class ColumnFiller {
  /** What became of a cell. Only a value has been written to the vector. */
  public enum Outcome {
    VALUE,
    NULL,
    BAD;

    static Outcome of(boolean converted) {
      return converted ? VALUE : BAD;
    }
  }

  final WritableColumnVector vector;
  final Conversion conversion;
  private final StructField field;
  private final boolean errorsAreNull;
  private final boolean errorsFallBack;
  private long filledIn;

  ColumnFiller(Target target) {
    field = target.field();
    vector = target.vector();
    conversion = target.conversion();
    errorsAreNull = conversion.options.get(ReadOptions.USE_NULL_FOR_ERROR_CELLS);
    errorsFallBack = conversion.options.get(ReadOptions.SET_ERROR_CELLS_TO_FALLBACK_VALUES);
  }

  public final StructField field() {
    return field;
  }

  public final WritableColumnVector vector() {
    return vector;
  }

  /** Converts a cell into row {@code at} of the batch. */
  public final Outcome put(SheetRow row, int cell, int at) {
    CellType type = row.type(cell);
    if (type == CellType.NUMBER) {
      return conversion.nulls.isNull(row.number(cell))
          ? Outcome.NULL
          : Outcome.of(putNumber(row, cell, at));
    } else if (type == CellType.TEXT || type == CellType.MALFORMED) {
      return putText(row, cell, at);
    } else if (type == CellType.BOOLEAN) {
      return Outcome.of(putBoolean(row, cell, at));
    } else if (type == CellType.ERROR) {
      return putError(row, cell, at);
    }
    CellWarnings.uncalculated(conversion.warnings, row, cell);
    return Outcome.NULL;
  }

  public final void markFilled(long attempt) {
    filledIn = attempt;
  }

  public final void putNullUnlessFilled(long attempt, int at) {
    if (filledIn != attempt) {
      vector.putNull(at);
    }
  }

  /** What would read a bad cell, as the start of a sentence. */
  public String cure(SheetRow row, int cell) {
    return "Read the column as string";
  }

  /** Warns of what only a whole column shows. */
  public void endSheet() {}

  abstract boolean putNumber(SheetRow row, int cell, int at);

  abstract Outcome putText(SheetRow row, int cell, int at);

  boolean putBoolean(SheetRow row, int cell, int at) {
    return false;
  }

  /** Puts the type's zero. */
  abstract void putFallback(int at);

  private Outcome putError(SheetRow row, int cell, int at) {
    if (errorsAreNull || conversion.nulls.isNull(row.text(cell))) {
      return Outcome.NULL;
    }
    if (errorsFallBack) {
      putFallback(at);
      return Outcome.VALUE;
    }
    conversion.warnings.add(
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
