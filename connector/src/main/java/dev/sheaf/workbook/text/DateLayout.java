package dev.sheaf.workbook.text;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.FormatSection;
import dev.sheaf.workbook.FormatSection.Token;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A section for dates, times of day or elapsed times. No time zone is involved. */
final class DateLayout implements Layout {
  private static final String LETTERS = "yYmMdDhHsSeEgGbBaA";
  private static final List<String> HALF_DAYS = List.of("AM/PM", "A/P", "上午/下午");
  private static final char LITERAL = '"';
  private static final char HALF_DAY = '/';
  private static final char SUBSECONDS = '.';
  private static final char MINUTES = 'n';
  private static final long[] MILLIS_BY_PLACES = {1000, 100, 10, 1};

  /** A run of one letter in lower case, or what a constant above stands for. */
  private record Field(char letter, String text, boolean isElapsed) {
    int width() {
      return text.length();
    }
  }

  /** Shows a piece of a date or time. The millis are those of the day, or all that elapsed. */
  interface Part {
    void append(LocalDate date, long millis, Utf8Builder out);
  }

  private final List<Part> parts = new ArrayList<>();
  private final CellFormat.Kind kind;
  private final long millisShown;

  DateLayout(FormatSection section, Locale locale) {
    kind = section.kind();
    if (kind == CellFormat.Kind.DATE && CalendarParts.asksForLongDate(section)) {
      parts.add(CalendarParts.longDate(locale));
      millisShown = MILLIS_BY_PLACES[0];
      return;
    }
    List<Field> fields = fieldsOf(section);
    markMinutes(fields);
    CalendarParts calendar = new CalendarParts(section, locale);
    boolean twelveHours = fields.stream().anyMatch(field -> field.letter == HALF_DAY);
    int places = 0;
    for (Field field : fields) {
      places = Math.max(places, field.letter == SUBSECONDS ? field.width() : 0);
      parts.add(
          switch (field.letter) {
            case LITERAL -> literal(field.text);
            case HALF_DAY -> halfDay(field.text);
            case SUBSECONDS -> subseconds(field.width(), locale);
            case 'h' ->
                twelveHours && !field.isElapsed ? clockHours(field) : count(field, 3_600_000, 24);
            case MINUTES -> count(field, 60_000, 60);
            case 's' -> count(field, 1000, 60);
            default -> calendar.part(field.letter, field.text);
          });
    }
    millisShown = MILLIS_BY_PLACES[places];
  }

  private static List<Field> fieldsOf(FormatSection section) {
    List<Token> tokens = section.tokens();
    List<Field> fields = new ArrayList<>();
    for (int at = 0; at < tokens.size(); ) {
      Token token = tokens.get(at);
      int start = at;
      int halfDay =
          HALF_DAYS.stream()
              .filter(word -> section.spells(start, word))
              .mapToInt(String::length)
              .findFirst()
              .orElse(0);
      if (halfDay > 0) {
        at += halfDay;
        fields.add(new Field(HALF_DAY, Literals.of(tokens.subList(start, at)).toString(), false));
      } else if (section.spells(at, ".0") || section.spells(at, ",0")) {
        int places = Math.min(runLength(section, at + 1), MILLIS_BY_PLACES.length - 1);
        fields.add(new Field(SUBSECONDS, "0".repeat(places), false));
        at += 1 + places;
      } else if (section.spells(at, "B1") || section.spells(at, "B2")) {
        // These choose a calendar and show nothing.
        at += 2;
      } else if (token.isOneOf(LETTERS)) {
        at += runLength(section, at);
        fields.add(new Field(letterOf(token), token.text().repeat(at - start), false));
      } else {
        boolean elapsed = token.isElapsedUnit();
        fields.add(
            new Field(
                elapsed ? letterOf(token) : LITERAL,
                elapsed ? token.text() : Literals.of(token),
                elapsed));
        at++;
      }
    }
    return fields;
  }

  private static char letterOf(Token token) {
    return Character.toLowerCase(token.text().charAt(0));
  }

  private static int runLength(FormatSection section, int start) {
    int end = start + 1;
    while (section.spells(end, section.tokens().get(start).text())) {
      end++;
    }
    return end - start;
  }

  /** An m is minutes in brackets, after hours or before seconds, and otherwise the month. */
  private static void markMinutes(List<Field> fields) {
    int[] units =
        IntStream.range(0, fields.size())
            .filter(i -> Character.isLetter(fields.get(i).letter))
            .toArray();
    for (int i = 0; i < units.length; i++) {
      Field field = fields.get(units[i]);
      boolean afterHours = i > 0 && fields.get(units[i - 1]).letter == 'h';
      boolean beforeSeconds = i + 1 < units.length && fields.get(units[i + 1]).letter == 's';
      if (field.letter == 'm'
          && (field.isElapsed || (field.width() <= 2 && (afterHours || beforeSeconds)))) {
        fields.set(units[i], new Field(MINUTES, field.text, field.isElapsed));
      }
    }
  }

  static Part literal(String text) {
    Utf8 bytes = Utf8.of(text);
    return (date, millis, out) -> out.append(bytes);
  }

  private static Part halfDay(String code) {
    String halves = code.equalsIgnoreCase("AM/PM") ? "AM/PM" : code;
    String morning = halves.substring(0, halves.indexOf('/'));
    String afternoon = halves.substring(halves.indexOf('/') + 1);
    return (date, millis, out) -> out.append(millis / 3_600_000 % 24 < 12 ? morning : afternoon);
  }

  private static Part subseconds(int places, Locale locale) {
    char point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    return (date, millis, out) -> {
      out.appendCodePoint(point);
      out.appendDigits(millis % 1000 / MILLIS_BY_PLACES[places], places);
    };
  }

  private static Part clockHours(Field field) {
    int width = Math.min(field.width(), 2);
    return (date, millis, out) -> out.appendDigits((millis / 3_600_000 + 11) % 12 + 1, width);
  }

  private static Part count(Field field, long unit, long wrapsAt) {
    int width = field.isElapsed ? field.width() : Math.min(field.width(), 2);
    long modulus = field.isElapsed ? Long.MAX_VALUE : wrapsAt;
    return (date, millis, out) -> out.appendDigits(millis / unit % modulus, width);
  }

  @Override
  public boolean append(SheetRow row, int cell, boolean signed, Utf8Builder out) {
    long moment = kind == CellFormat.Kind.ELAPSED ? DateSystem.NO_DATE : row.moment(cell);
    if (moment != DateSystem.NO_DATE) {
      long shown = rounded(moment);
      appendParts(
          LocalDate.ofEpochDay(Math.floorDiv(shown, DateSystem.MILLIS_PER_DAY)),
          Math.floorMod(shown, DateSystem.MILLIS_PER_DAY),
          out);
      return true;
    }
    double days = row.number(cell);
    if (!kind.isTimeOnly() || Math.abs(days) >= CellFormat.Kind.MOST_ELAPSED_DAYS) {
      return false;
    }
    long millis = rounded(DateSystem.durationMillis(Math.abs(days)));
    if (signed && days < 0 && millis > 0) {
      out.append('-');
    }
    appendParts(LocalDate.EPOCH, millis, out);
    return true;
  }

  /** Excel rounds to the second, or to the places shown. Minutes and days are then cut off. */
  private long rounded(long millis) {
    return Math.floorDiv(millis + millisShown / 2, millisShown) * millisShown;
  }

  private void appendParts(LocalDate date, long millis, Utf8Builder out) {
    for (Part part : parts) {
      part.append(date, millis, out);
    }
  }
}
