package dev.sheaf.table.infer;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.Cures;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence of one table's cells, column by column. */
public final class Witness {
  private final CellKinds cellKinds;
  private final CellTexts texts = new CellTexts(new ValueText());
  private final @Nullable Narrowing narrowing;
  private final int firstColumn;
  private @Nullable Evidence[] byPosition = new Evidence[0];

  public Witness(Options options, int firstColumn, boolean isTypedByWriter) {
    cellKinds = new CellKinds(options, isTypedByWriter);
    narrowing = options.get(ReadOptions.NARROW_TYPES) ? new Narrowing(options) : null;
    this.firstColumn = firstColumn;
  }

  /** Looks at the row's cells before {@code endCell}. */
  public void see(SheetRow row, int endCell) {
    for (int cell = row.firstCellFrom(firstColumn); cell < endCell; cell++) {
      Evidence evidence = evidenceAt(row.column(cell) - firstColumn);
      if (!evidence.isPlainlyText()) {
        int kinds = cellKinds.of(row, cell);
        if (narrowing != null && (kinds & Family.NUMBER.kinds) != 0) {
          narrowing.measure(row, cell, evidence.extent());
        }
        if (kinds != ValueKind.NO_EVIDENCE && evidence.add(kinds)) {
          note(evidence, kinds, row, cell);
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

  private void note(Evidence evidence, int kinds, SheetRow row, int cell) {
    CellType type = row.type(cell);
    Utf8 text = texts.of(row, cell).trimStart().trimEnd();
    String cure = null;
    boolean isLookAlike = false;
    if (kinds == ValueKind.STRING && type != CellType.NUMBER) {
      cure = cellKinds.ofTexts().cureForLookAlike(text, type);
      isLookAlike = cure != null;
      cure = isLookAlike ? cure : Cures.forPlaceholder(text);
    }
    evidence.note(
        kinds,
        new Suspect(row.place(cell).toString(), Cures.quote(text.toString()), cure),
        isLookAlike);
  }
}
