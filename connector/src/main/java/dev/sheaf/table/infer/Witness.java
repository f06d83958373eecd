package dev.sheaf.table.infer;

import dev.sheaf.options.Options;
import dev.sheaf.table.typed.NullValues;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence of one table's cells, column by column. */
public final class Witness {
  private final NullValues nulls;
  private final int firstColumn;
  private @Nullable Evidence[] byPosition = new Evidence[0];

  public Witness(Options options, int firstColumn) {
    nulls = new NullValues(options);
    this.firstColumn = firstColumn;
  }

  /** Looks at the row's cells before {@code endCell}. */
  public void see(SheetRow row, int endCell) {
    for (int cell = row.firstCellFrom(firstColumn); cell < endCell; cell++) {
      Evidence evidence = evidenceAt(row.column(cell) - firstColumn);
      if (!evidence.has(ValueKind.STRING)) {
        ValueKind kind = kindOf(row, cell);
        if (kind != null) {
          evidence.add(kind);
        }
      }
    }
  }

  public Evidence evidenceAt(int position) {
    if (position >= byPosition.length) {
      byPosition = Arrays.copyOf(byPosition, Math.max(position + 1, 2 * byPosition.length));
    }
    Evidence evidence = byPosition[position];
    if (evidence == null) {
      evidence = new Evidence();
      byPosition[position] = evidence;
    }
    return evidence;
  }

  private @Nullable ValueKind kindOf(SheetRow row, int cell) {
    return switch (row.type(cell)) {
      case NUMBER -> nulls.isNull(row.number(cell)) ? null : kindOfNumber(row, cell);
      case TEXT, MALFORMED -> nulls.isBlankOrNull(row.text(cell)) ? null : ValueKind.STRING;
      case BOOLEAN -> ValueKind.BOOLEAN;
      case ERROR, UNCALCULATED -> null;
    };
  }

  private static ValueKind kindOfNumber(SheetRow row, int cell) {
    return switch (row.meaning(cell)) {
      case NUMBER -> {
        double value = row.number(cell);
        yield value == (int) value
            ? ValueKind.INT
            : value == Math.rint(value) && Math.abs(value) < 0x1p63
                ? ValueKind.LONG
                : ValueKind.DOUBLE;
      }
      case DATE -> ValueKind.DATE;
      case DATE_TIME ->
          row.moment(cell) % DateSystem.MILLIS_PER_DAY == 0 ? ValueKind.DATE : ValueKind.TIMESTAMP;
      case TIME, ELAPSED -> ValueKind.STRING;
    };
  }
}
