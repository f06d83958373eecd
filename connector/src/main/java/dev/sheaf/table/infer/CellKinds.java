package dev.sheaf.table.infer;

import dev.sheaf.options.InferText;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.NullValues;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import java.util.List;
import java.util.stream.Stream;

/** The types that inference takes a cell to speak for. */
final class CellKinds {
  private final NullValues nulls;
  private final TextKinds textKinds;
  private final boolean trustsCellTypes;
  private final List<Utf8> nonFinite;
  private final boolean infersText;
  private final boolean infersDates;
  private final boolean prefersDouble;
  private final boolean keepsShownTimes;

  /**
   * In a table whose writer typed its cells, text is text unless the options say how to read it.
   */
  CellKinds(Options options, boolean isTypedByWriter) {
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
    keepsShownTimes = options.get(ReadOptions.NARROW_TYPES);
  }

  TextKinds ofTexts() {
    return textKinds;
  }

  /** The bits of {@link ValueKind}. */
  int of(SheetRow row, int cell) {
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
    if (keepsShownTimes && row.meaning(cell) == CellFormat.Kind.DATE_TIME) {
      return ValueKind.TIMESTAMP;
    }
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
