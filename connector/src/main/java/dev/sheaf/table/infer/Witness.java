package dev.sheaf.table.infer;

import dev.sheaf.options.InferText;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.Cures;
import dev.sheaf.table.typed.NullValues;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence of one table's cells, column by column. */
public final class Witness {
  private final NullValues nulls;
  private final TextKinds textKinds;
  private final CellTexts texts = new CellTexts(new ValueText());
  private final @Nullable Narrowing narrowing;
  private final int firstColumn;
  private final boolean trustsCellTypes;
  private final List<Utf8> nonFinite;
  private final boolean infersText;
  private final boolean infersDates;
  private final boolean prefersDouble;
  private @Nullable Evidence[] byPosition = new Evidence[0];

  public Witness(Options options, int firstColumn) {
    this(options, firstColumn, false);
  }

  /**
   * In a table whose writer typed its cells, text is text unless the options say how to read it.
   */
  public Witness(Options options, int firstColumn, boolean isTypedByWriter) {
    trustsCellTypes =
        isTypedByWriter
            && Stream.of(
                    ReadOptions.DATE_FORMAT,
                    ReadOptions.TIMESTAMP_FORMAT,
                    ReadOptions.TIMESTAMP_NTZ_FORMAT,
                    ReadOptions.LOCALE,
                    ReadOptions.NUMBER_LOCALE)
                .noneMatch(options::has);
    nonFinite =
        Stream.of(ReadOptions.NAN_VALUE, ReadOptions.POSITIVE_INF, ReadOptions.NEGATIVE_INF)
            .map(option -> Utf8.of(options.get(option)))
            .toList();
    infersText = options.get(ReadOptions.INFER_TEXT) != InferText.NONE;
    infersDates = options.get(ReadOptions.INFER_DATE_CELLS);
    prefersDouble = options.get(ReadOptions.PREFER_DOUBLE);
    nulls = new NullValues(options);
    textKinds = new TextKinds(options);
    narrowing = options.get(ReadOptions.NARROW_TYPES) ? new Narrowing(options) : null;
    this.firstColumn = firstColumn;
  }

  /** Looks at the row's cells before {@code endCell}. */
  public void see(SheetRow row, int endCell) {
    for (int cell = row.firstCellFrom(firstColumn); cell < endCell; cell++) {
      Evidence evidence = evidenceAt(row.column(cell) - firstColumn);
      if (!evidence.isPlainlyText()) {
        int kinds = kindsOf(row, cell);
        if (narrowing != null && kinds != ValueKind.NO_EVIDENCE) {
          kinds = narrowing.measure(row, cell, kinds, evidence.extent());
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
      cure = textKinds.cureForLookAlike(text, type);
      isLookAlike = cure != null;
      cure = isLookAlike ? cure : Cures.forPlaceholder(text);
    }
    evidence.note(
        kinds,
        new Suspect(row.place(cell).toString(), Cures.quote(text.toString()), cure),
        isLookAlike);
  }

  private int kindsOf(SheetRow row, int cell) {
    CellType type = row.type(cell);
    return switch (type) {
      case NUMBER ->
          nulls.isNull(row.number(cell)) ? ValueKind.NO_EVIDENCE : kindOfNumber(row, cell);
      case TEXT, MALFORMED -> {
        Utf8 text = row.text(cell);
        if (nulls.isBlankOrNull(text)) {
          yield ValueKind.NO_EVIDENCE;
        }
        yield !infersText || (trustsCellTypes && nonFinite.stream().noneMatch(text::sameAs))
            ? ValueKind.STRING
            : textKinds.of(text, type);
      }
      case BOOLEAN -> ValueKind.BOOLEAN;
      case ERROR, UNCALCULATED -> ValueKind.NO_EVIDENCE;
    };
  }

  private int kindOfNumber(SheetRow row, int cell) {
    return switch (infersDates ? row.meaning(cell) : CellFormat.Kind.NUMBER) {
      case NUMBER -> {
        if (prefersDouble) {
          yield ValueKind.DOUBLE;
        }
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
