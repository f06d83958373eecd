package dev.sheaf.workbook.markup;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Styles;
import java.util.HashMap;
import java.util.Map;

/** The styles of the markup formats, which spell a number format out or call it by a name. */
public final class NamedStyles {
  /** The style of a cell that has none. */
  public static final int GENERAL = 0;

  private final Styles.Builder styles;
  private final Map<String, Integer> stylesByFormat = new HashMap<>();

  public NamedStyles(ReadContext context) {
    styles = new Styles.Builder(context);
    styleOf("General");
  }

  /** The style that has a format. All must have been asked for before {@link #build()}. */
  public int styleOf(String format) {
    Integer known = stylesByFormat.get(format);
    if (known != null) {
      return known;
    }
    int style = stylesByFormat.size();
    stylesByFormat.put(format, style);
    styles.defineFormat(style, codeOf(format));
    styles.addStyle(style);
    return style;
  }

  public Styles build() {
    return styles.build();
  }

  private static String codeOf(String format) {
    return switch (format) {
      case "", "General Number" -> "General";
      case "General Date" -> "yyyy-mm-dd hh:mm";
      case "Short Date" -> "yyyy-mm-dd";
      case "Medium Date" -> "dd-mmm-yy";
      case "Long Date" -> "dddd, mmmm d, yyyy";
      case "Short Time" -> "h:mm";
      case "Medium Time" -> "h:mm AM/PM";
      case "Long Time" -> "h:mm:ss AM/PM";
      case "Fixed" -> "0.00";
      case "Standard", "Currency" -> "#,##0.00";
      case "Euro Currency" -> "\"€\" #,##0.00";
      case "Percent" -> "0.00%";
      case "Scientific" -> "0.00E+00";
      case "Yes/No" -> "\"Yes\";\"Yes\";\"No\"";
      case "True/False" -> "\"True\";\"True\";\"False\"";
      case "On/Off" -> "\"On\";\"On\";\"Off\"";
      default -> format;
    };
  }
}
