package dev.sheaf.workbook.html;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.markup.NamedStyles;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * The two things that a page's styles say of a cell: Excel's number format, which tells whether an
 * {@code x:num} is a date, and the background. Rules count for a class, or for a bare tag.
 */
final class Css {
  private static final Pattern COMMENT_MARKS =
      Pattern.compile("<!--|-->|/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?");
  private static final Pattern SELECTOR =
      Pattern.compile("\\.[\\w-]++$|^t[dhr]$", Pattern.CASE_INSENSITIVE);
  private static final Pattern FORMAT =
      Pattern.compile(
          "mso-number-format\\s*+:\\s*+(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|'([^']*+)'|((?:[^;\\\\]|\\\\.)*+))",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern BACKGROUND =
      Pattern.compile("(?<![\\w-])background(?:-color)?\\s*+:([^;!]*+)", Pattern.CASE_INSENSITIVE);

  /** Excel escapes with four digits, and does not end them with a space as CSS would. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{4})|(.))");

  private final NamedStyles formats;
  private final Budget texts;
  private final Map<String, Integer> styles = new HashMap<>();
  private final Map<String, String> backgrounds = new HashMap<>();

  Css(NamedStyles formats, ReadContext context) {
    this.formats = formats;
    texts = new Budget(context.limits().textBytes(), context.place());
  }

  void addStyleSheet(String css) {
    for (String rule : css.split("}", -1)) {
      int body = rule.lastIndexOf('{');
      if (body >= 0) {
        String selectors = rule.substring(rule.lastIndexOf('{', body - 1) + 1, body);
        addRule(COMMENT_MARKS.matcher(selectors).replaceAll(""), rule.substring(body + 1));
      }
    }
  }

  private void addRule(String selectors, String declarations) {
    int style = styleIn(declarations, NamedStyles.GENERAL);
    String background = backgroundIn(declarations, "");
    for (String selector : selectors.split(",", -1)) {
      Matcher last = SELECTOR.matcher(selector.strip());
      if (last.find()) {
        String key = last.group().toLowerCase(Locale.ROOT);
        if (style != NamedStyles.GENERAL) {
          styles.put(texts.keep(key), style);
        }
        if (!background.isEmpty()) {
          backgrounds.put(texts.keep(key), texts.keep(background));
        }
      }
    }
  }

  int styleOf(Element cell) {
    return styleIn(cell.attr("style"), ruleFor(cell, styles, NamedStyles.GENERAL));
  }

  /** An element's own background as the page spells it, or empty. */
  String backgroundOf(Element element) {
    return backgroundIn(
        element.attr("style"), ruleFor(element, backgrounds, element.attr("bgcolor")));
  }

  /** Without a DOCTYPE, as in most exports, the case of a class does not matter. */
  private static <T> T ruleFor(Element element, Map<String, T> rules, T fallback) {
    T value = rules.getOrDefault(element.normalName(), fallback);
    for (String name : element.classNames()) {
      value = rules.getOrDefault("." + name.toLowerCase(Locale.ROOT), value);
    }
    return value;
  }

  private static String backgroundIn(String declarations, String fallback) {
    return BACKGROUND
        .matcher(declarations)
        .results()
        .map(found -> found.group(1))
        .reduce(fallback, (earlier, later) -> later);
  }

  private int styleIn(String declarations, int fallback) {
    Matcher format = FORMAT.matcher(declarations);
    if (!format.find()) {
      return fallback;
    }
    String escaped = format.group(format.start(1) >= 0 ? 1 : format.start(2) >= 0 ? 2 : 3);
    return formats.styleOf(
        ESCAPE
            .matcher(escaped.strip())
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group(1) == null
                            ? escape.group(2)
                            : Character.toString(Integer.parseInt(escape.group(1), 16)))));
  }
}
