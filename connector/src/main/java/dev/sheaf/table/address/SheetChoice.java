package dev.sheaf.table.address;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Names;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a user's word for a sheet selects: a name, an index, a pattern or a regular expression. */
final class SheetChoice {
  private static final int MOST_NAMES_LISTED = 50;

  private final String word;
  private final @Nullable Pattern regex;

  private final boolean indexFirst;
  private final boolean includesHidden;

  SheetChoice(String word, boolean isRegex, Options options) {
    this.word = word;
    indexFirst = options.get(ReadOptions.SHEET_INDEX_FIRST);
    includesHidden = options.get(ReadOptions.INCLUDE_HIDDEN_SHEETS);
    try {
      regex = isRegex ? Pattern.compile(word) : null;
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "The sheet name \""
              + word
              + "\" is no regular expression ("
              + e.getDescription()
              + "). Correct it, or leave out sheetNameIsRegex.",
          e);
    }
  }

  static boolean isPattern(String word) {
    return word.contains("*") || word.contains("?");
  }

  /** The chosen tabs in order. A name may select one that is no worksheet. */
  List<Sheet> in(Workbook book, Place file) {
    if (regex != null) {
      return visible(book, name -> regex.matcher(name).matches());
    }
    List<Sheet> indexed =
        word.strip().matches("[0-9]{1,9}")
            ? book.worksheets().stream().skip(Integer.parseInt(word.strip())).limit(1).toList()
            : List.of();
    List<Sheet> named = indexFirst && !indexed.isEmpty() ? indexed : named(book, word);
    if (named.size() > 1) {
      throw file.failure(
          "\""
              + word
              + "\" could mean any of the sheets "
              + list(named)
              + ". Spell the name exactly, or give the sheet's index.");
    }
    if (!named.isEmpty()) {
      return named;
    }

    return isPattern(word)
        ? visible(book, name -> matches(Names.key(word), Names.key(name)))
        : indexed;
  }

  /** The tabs of exactly this name, or else those that differ only in case and edge spaces. */
  static List<Sheet> named(Workbook book, String name) {
    List<Sheet> exact = book.sheets().stream().filter(sheet -> sheet.name().equals(name)).toList();
    String key = Names.key(name);
    return exact.isEmpty()
        ? book.sheets().stream().filter(sheet -> Names.key(sheet.name()).equals(key)).toList()
        : exact;
  }

  private List<Sheet> visible(Workbook book, Predicate<String> wanted) {
    return book.worksheets().stream()
        .filter(sheet -> (includesHidden || sheet.isVisible()) && wanted.test(sheet.name()))
        .toList();
  }

  private static boolean matches(String pattern, String name) {
    String regex =
        pattern
            .replaceAll("\\*+", "*")
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining());
    return Pattern.compile(regex, Pattern.DOTALL).matcher(name).matches();
  }

  static String list(List<Sheet> sheets) {
    String names =
        sheets.stream()
            .limit(MOST_NAMES_LISTED)
            .map(sheet -> "\"" + sheet.name() + "\"" + (sheet.isVisible() ? "" : " (hidden)"))
            .collect(Collectors.joining(", "));
    return sheets.size() > MOST_NAMES_LISTED
        ? names + " and " + (sheets.size() - MOST_NAMES_LISTED) + " more"
        : names;
  }
}
