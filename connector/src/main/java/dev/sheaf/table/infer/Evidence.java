package dev.sheaf.table.infer;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** What the cells of one column say about its type. */
public final class Evidence implements Serializable {
  private static final long serialVersionUID = 2L;

  /** A column that is mostly text after this many strings is not looked at any further. */
  private static final int ENOUGH_STRINGS = 100;

  private final Tally[] tallies = Stream.of(Family.values()).map(Tally::new).toArray(Tally[]::new);

  /** Kept only for {@code narrowTypes}. */
  private @Nullable Extent extent;

  private int kinds;
  private long cells;
  private long strings;
  private boolean isPlainlyText;

  /** Typed cells like the one before them, which most are, reach the tallies in one step. */
  private long repeats;

  private int lastKinds;

  /** Of the strings that were examined, those that an option would read as numbers or dates. */
  private long lookAlikes;

  private long examined;
  private @Nullable Suspect firstLookAlike;

  private static final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    final Family family;
    long misfits;
    @Nullable Suspect firstMisfit;

    Tally(Family family) {
      this.family = family;
    }
  }

  Extent extent() {
    if (extent == null) {
      extent = new Extent();
    }
    return extent;
  }

  boolean isPlainlyText() {
    return isPlainlyText;
  }

  /** Counts a cell. True if a warning may have to name it, so that {@link #note} should follow. */
  boolean add(int cellKinds) {
    cells++;
    if (cellKinds == lastKinds) {
      repeats++;
      return false;
    }
    countRepeats();
    lastKinds = cellKinds == ValueKind.STRING ? ValueKind.NO_EVIDENCE : cellKinds;
    kinds |= cellKinds;
    boolean isFirstMisfit = false;
    for (Tally tally : tallies) {
      if ((cellKinds & tally.family.kinds) == 0) {
        isFirstMisfit |= tally.misfits++ == 0;
      }
    }
    if (cellKinds != ValueKind.STRING) {
      return isFirstMisfit;
    }
    strings++;
    isPlainlyText = strings >= ENOUGH_STRINGS && 2 * strings > cells;
    return strings <= ENOUGH_STRINGS;
  }

  private void countRepeats() {
    for (Tally tally : tallies) {
      tally.misfits += (lastKinds & tally.family.kinds) == 0 ? repeats : 0;
    }
    repeats = 0;
  }

  void note(int cellKinds, Suspect cell, boolean isLookAlike) {
    for (Tally tally : tallies) {
      if (tally.firstMisfit == null && (cellKinds & tally.family.kinds) == 0) {
        tally.firstMisfit = cell;
      }
    }
    examined += cellKinds == ValueKind.STRING ? 1 : 0;
    if (isLookAlike && lookAlikes++ == 0) {
      firstLookAlike = cell;
    }
  }

  public void addAll(Evidence later) {
    later.countRepeats();
    if (later.extent != null) {
      extent().addAll(later.extent);
    }
    kinds |= later.kinds;
    cells += later.cells;
    strings += later.strings;
    isPlainlyText |= later.isPlainlyText;
    lookAlikes += later.lookAlikes;
    examined += later.examined;
    firstLookAlike = firstLookAlike == null ? later.firstLookAlike : firstLookAlike;
    for (int i = 0; i < tallies.length; i++) {
      tallies[i].misfits += later.tallies[i].misfits;
      if (tallies[i].firstMisfit == null) {
        tallies[i].firstMisfit = later.tallies[i].firstMisfit;
      }
    }
  }

  public DataType type(DataType dateType, DataType timestampType) {
    Tally best = best();
    if (cells == 0 || best.misfits > 0) {
      return DataTypes.StringType;
    }
    return switch (best.family) {
      case MOMENT ->
          has(ValueKind.ZONED)
              ? DataTypes.TimestampType
              : has(ValueKind.TIMESTAMP) ? timestampType : dateType;
      case NUMBER ->
          extent != null
              ? extent.type()
              : has(ValueKind.DOUBLE)
                  ? DataTypes.DoubleType
                  : has(ValueKind.LONG) ? DataTypes.LongType : DataTypes.IntegerType;
      case BOOLEAN -> DataTypes.BooleanType;
    };
  }

  /** Why the column is a string, if its user may have expected another type. */
  public Optional<String> warning(String column) {
    Tally best = best();
    Suspect misfit = best.firstMisfit;
    if (misfit == null) {
      return Optional.empty();
    }
    String isString = ", so column \"" + column + "\" is inferred as string";
    long fits = cells - best.misfits;
    if (!isPlainlyText && 2 * best.misfits <= fits && best.misfits <= Math.max(3, cells / 10)) {
      return Optional.of(
          message(
              misfit,
              " is unlike the "
                  + fits
                  + " "
                  + best.family.plural
                  + " in its column"
                  + (best.misfits > 1 ? " (" + best.misfits + " such cells in all)" : "")
                  + isString));
    }
    if (firstLookAlike != null && 2 * lookAlikes > examined) {
      return Optional.of(
          message(
              firstLookAlike,
              " looks like a number or a date, but could be misread as one" + isString));
    }
    return Optional.empty();
  }

  private static String message(Suspect cell, String cause) {
    return cell.place()
        + ": "
        + cell.quotedText()
        + cause
        + ". "
        + (cell.cure() == null
            ? "Give a schema to choose the type, or set nullValue if the cell stands for no value"
            : cell.cure())
        + ".";
  }

  private Tally best() {
    countRepeats();
    Tally best = tallies[0];
    for (Tally tally : tallies) {
      best = tally.misfits < best.misfits ? tally : best;
    }
    return best;
  }

  private boolean has(int kind) {
    return (kinds & kind) != 0;
  }
}
