package dev.sheaf.workbook.write;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.DateSystem;
import java.util.Arrays;

/** Chooses the styles of one column's cells, starting from the style that the sheet has there. */
public final class ColumnStyle {
  private static final int UNKNOWN = -1;

  private final StyleVariants styles;
  private final ColumnPlan plan;
  private final DateSystem dates;

  /** For a number, a text, and a text that looks like a formula. */
  private final int[] chosen = {UNKNOWN, UNKNOWN, UNKNOWN};

  private int base;
  private String numberFormat;

  public ColumnStyle(StyleVariants styles, ColumnPlan plan, DateSystem dates) {
    this.styles = styles;
    this.plan = plan;
    this.dates = dates;
    numberFormat = plan.format();
  }

  public int of(int existing, RowValues values, int position) {
    if (existing != base) {
      base = existing;
      Arrays.fill(chosen, UNKNOWN);
    }
    boolean isText = CellValues.isText(values, position, dates);
    boolean isQuoted =
        isText
            && (values.kind(position) != RowValues.Kind.TEXT
                || CellValues.needsQuotePrefix(values.text(position)));
    int use = isQuoted ? 2 : isText ? 1 : 0;
    if (chosen[use] == UNKNOWN) {
      CellFormat format = styles.format(base);
      String code = CellValues.keepsFormat(format, plan, isText) ? format.code() : plan.format();
      numberFormat = isText ? numberFormat : code;
      chosen[use] = styles.variant(base, code, isQuoted);
    }
    return chosen[use];
  }

  /** The code that the column's numbers were last given. */
  public String numberFormat() {
    return numberFormat;
  }
}
