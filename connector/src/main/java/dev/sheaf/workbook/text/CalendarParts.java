package dev.sheaf.workbook.text;

import dev.sheaf.workbook.FormatSection;
import dev.sheaf.workbook.FormatSection.Token;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.text.DateLayout.Part;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.JapaneseDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.util.LocaleID;

/** Years, months and days, named in the language that a section asks for or else the reader's. */
final class CalendarParts {
  /** As in {@code [$-409]} and {@code [$-de-DE]}. Higher digits of an id choose a calendar. */
  private static final Pattern LANGUAGE =
      Pattern.compile(
          "\\$[^-]*-(?:([a-z]{2,3}-[-A-Za-z]+)(?:,.*)?|\\p{XDigit}*?(\\p{XDigit}{1,4}))");

  private static final int BUDDHIST_YEARS_AHEAD = 543;
  private static final int TAIWANESE_YEARS_BEHIND = 1911;
  private static final LocalDate FIRST_JAPANESE_DATE = LocalDate.of(1873, 1, 1);

  private final Locale language;
  private final boolean hasEras;
  private final boolean hasDays;

  CalendarParts(FormatSection section, Locale locale) {
    language =
        section.tokens().stream()
            .flatMap(token -> languageOf(token).stream())
            .findFirst()
            .orElse(locale);
    hasEras = language.getLanguage().equals("ja") || section.hasOneOf("gG");
    hasDays = section.hasOneOf("dD");
  }

  private static Optional<Locale> languageOf(Token token) {
    Matcher parts = LANGUAGE.matcher(token.text());
    if (token.type() != FormatSection.Type.BRACKET || !parts.matches()) {
      return Optional.empty();
    }
    return Optional.ofNullable(parts.group(1))
        .or(
            () ->
                Optional.ofNullable(LocaleID.lookupByLcid(Integer.parseInt(parts.group(2), 16)))
                    .map(LocaleID::getLanguageTag))
        // POI lists unassigned ids too, under tags that name no language.
        .filter(tag -> !tag.startsWith("invalid"))
        .map(Locale::forLanguageTag)
        .filter(found -> !found.getLanguage().isEmpty());
  }

  /** Whether Excel sets the section's code aside and shows the long date of the viewer's locale. */
  static boolean asksForLongDate(FormatSection section) {
    return section.tokens().stream()
        .anyMatch(
            token ->
                token.type() == FormatSection.Type.BRACKET
                    && token.text().matches("(?i)\\$-(F800|x-sysdate)"));
  }

  static Part longDate(Locale locale) {
    DateTimeFormatter format =
        DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale(locale);
    return (date, millis, out) -> out.append(format.format(date));
  }

  /** The part for a run of one letter, which is given in lower case and as it was written. */
  Part part(char letter, String run) {
    int width = run.length();
    return switch (letter) {
      case 'y' -> year(0, width);
      case 'b' -> year(BUDDHIST_YEARS_AHEAD, width);
      case 'e' -> hasEras ? yearOfEra(width) : localYear();
      case 'g' -> era(width);
      case 'm' ->
          width > 2
              ? monthName(width)
              : (date, millis, out) -> out.appendDigits(date.getMonthValue(), width);
      case 'd' ->
          width > 2
              ? weekday(width)
              : (date, millis, out) -> out.appendDigits(date.getDayOfMonth(), width);
      default -> width > 2 ? weekday(width) : DateLayout.literal(run);
    };
  }

  private static Part year(int ahead, int width) {
    return width > 2
        ? (date, millis, out) -> out.appendDigits(date.getYear() + ahead, 4)
        : (date, millis, out) -> out.appendDigits((date.getYear() + ahead) % 100, 2);
  }

  private Part localYear() {
    int behind = language.getCountry().equals("TW") ? TAIWANESE_YEARS_BEHIND : 0;
    return (date, millis, out) ->
        out.appendDigits(date.getYear() > behind ? date.getYear() - behind : date.getYear(), 1);
  }

  private static Part yearOfEra(int width) {
    return (date, millis, out) ->
        out.appendDigits(
            date.isBefore(FIRST_JAPANESE_DATE)
                ? date.getYear()
                : JapaneseDate.from(date).get(ChronoField.YEAR_OF_ERA),
            Math.min(width, 2));
  }

  /** One g is the era's Latin initial, two are the first character of its name, three the name. */
  private static Part era(int width) {
    Locale script = width == 1 ? Locale.ENGLISH : Locale.JAPANESE;
    return (date, millis, out) -> {
      if (!date.isBefore(FIRST_JAPANESE_DATE)) {
        String name = JapaneseDate.from(date).getEra().getDisplayName(TextStyle.FULL, script);
        out.append(width > 2 ? name : name.substring(0, 1));
      }
    };
  }

  private Part monthName(int width) {
    // Slavic languages, among others, decline a month's name beside a day.
    TextStyle full = hasDays ? TextStyle.FULL : TextStyle.FULL_STANDALONE;
    List<Utf8> names =
        Arrays.stream(Month.values())
            .map(
                month ->
                    month.getDisplayName(width == 3 ? TextStyle.SHORT_STANDALONE : full, language))
            .map(
                name ->
                    Utf8.of(width == 5 ? name.substring(0, name.offsetByCodePoints(0, 1)) : name))
            .toList();
    return (date, millis, out) -> out.append(names.get(date.getMonthValue() - 1));
  }

  private Part weekday(int width) {
    TextStyle style = width == 3 ? TextStyle.SHORT_STANDALONE : TextStyle.FULL;
    List<Utf8> names =
        Arrays.stream(DayOfWeek.values())
            .map(day -> Utf8.of(day.getDisplayName(style, language)))
            .toList();
    return (date, millis, out) -> out.append(names.get(date.getDayOfWeek().getValue() - 1));
  }
}
