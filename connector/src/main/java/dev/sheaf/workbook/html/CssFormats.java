package dev.sheaf.workbook.html;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.NamedStyles;
import dev.sheaf.workbook.ReadContext;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The number formats that Excel puts in CSS. They tell whether an {@code x:num} is a date. */
final class CssFormats {
  private static final Pattern RULE = Pattern.compile("\\.([\\w-]++)\\s*+\\{([^{}]*+)}");
  private static final Pattern FORMAT =
      Pattern.compile(
          "mso-number-format\\s*+:\\s*+(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|'([^']*+)'|((?:[^;\\\\]|\\\\.)*+))");

  /** Excel escapes with four digits, and does not end them with a space as CSS would. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{4})|(.))");

  private final NamedStyles formats;
  private final Budget names;
  private final Map<String, Integer> stylesByClass = new HashMap<>();

  CssFormats(NamedStyles formats, ReadContext context) {
    this.formats = formats;
    names = new Budget(context.limits().textBytes(), context.place());
  }

  void addStyleSheet(String css) {
    for (Matcher rule = RULE.matcher(css); rule.find(); ) {
      int style = styleIn(rule.group(2), NamedStyles.GENERAL);
      if (style != NamedStyles.GENERAL) {
        stylesByClass.put(names.keep(rule.group(1)), style);
      }
    }
  }

  int styleOf(Element cell) {
    int style = NamedStyles.GENERAL;
    for (String name : cell.classNames()) {
      style = stylesByClass.getOrDefault(name, style);
    }
    return styleIn(cell.attr("style"), style);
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
