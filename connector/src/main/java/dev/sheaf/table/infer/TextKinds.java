package dev.sheaf.table.infer;

import dev.sheaf.options.InferText;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.Cures;
import dev.sheaf.table.typed.TypedBooleans;
import dev.sheaf.table.typed.TypedDates;
import dev.sheaf.table.typed.TypedMoment;
import dev.sheaf.table.typed.TypedNumber;
import dev.sheaf.table.typed.TypedNumbers;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.Utf8;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What trimmed text is, where it converts one way and without loss. */
final class TextKinds {
  /** Well inside the range of Spark's timestamps, in any zone. */
  private static final int MOST_YEARS = 200_000;

  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final TypedNumbers numbers;
  private final TypedDates dates;

  private final boolean takesOnlyPlain;
  private final boolean takesDays;

  TextKinds(Options options) {
    takesOnlyPlain = options.get(ReadOptions.INFER_TEXT) == InferText.PLAIN;
    takesDays = !takesOnlyPlain || options.has(ReadOptions.TIMESTAMP_FORMAT);
    numbers = new TypedNumbers(options);
    dates = new TypedDates(options, ReadOptions.DATE_FORMAT);
  }

  int of(Utf8 text, CellType type) {
    TypedNumber number = numbers.parse(text, type);
    int kinds;
    if (number != null) {
      boolean counts = !takesOnlyPlain || PLAIN_NUMBER.matcher(text.toString()).matches();
      kinds =
          (counts ? ofNumber(number) : ValueKind.NO_EVIDENCE)
              | ofMoment(dates.parseByPattern(text));
    } else if (TypedBooleans.isTrue(text) || TypedBooleans.isFalse(text)) {
      kinds = ValueKind.BOOLEAN;
    } else {
      kinds = numbers.nonFinite(text) != null ? ValueKind.DOUBLE : ofMoment(dates.parse(text));
    }
    kinds &= takesDays ? ~0 : ~ValueKind.DATE;
    return kinds == ValueKind.NO_EVIDENCE ? ValueKind.STRING : kinds;
  }

  /** What would read a string that looks like a number or a date, or null for any other. */
  @Nullable String cureForLookAlike(Utf8 text, CellType type) {
    TypedNumber number = numbers.parse(text, type);
    if (number != null) {
      return Cures.forUninferred(number);
    }
    String cure = Cures.forDate(text, ReadOptions.DATE_FORMAT.name());
    return cure != null ? cure : Cures.forNumber(text, type);
  }

  private static int ofNumber(TypedNumber number) {
    if (!number.isLossless()) {
      return ValueKind.NO_EVIDENCE;
    } else if (!number.isPlainLong()) {
      return ValueKind.DOUBLE;
    }
    return number.toLong() == (int) number.toLong() ? ValueKind.INT : ValueKind.LONG;
  }

  private static int ofMoment(@Nullable TypedMoment moment) {
    if (moment == null
        || moment.isFinerThanMicros()
        || Math.abs(moment.local().getYear()) > MOST_YEARS) {
      return ValueKind.NO_EVIDENCE;
    }
    return moment.zone() != null
        ? ValueKind.ZONED
        : moment.hasTime() ? ValueKind.TIMESTAMP : ValueKind.DATE;
  }
}
