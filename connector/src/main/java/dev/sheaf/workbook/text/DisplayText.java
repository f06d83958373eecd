package dev.sheaf.workbook.text;

import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The text that Excel shows for a number under its format, in a column that is wide enough and
 * without the padding at its edges. Where Excel shows no value, as for a negative date, or the
 * format makes no sense, the text is that of {@link ValueText}.
 */
public final class DisplayText implements NumberText {
  private static final int MOST_FORMATS_KEPT = 1024;

  private final Locale locale;
  private final GeneralNumbers general;
  private final Map<String, DisplayFormat> formats = new HashMap<>();
  private final ValueText valueText = new ValueText();
  private final Utf8Builder padded = new Utf8Builder();
  private final Utf8 view = new Utf8();

  public DisplayText(Locale locale) {
    this.locale = locale;
    general = new GeneralNumbers(locale);
  }

  @Override
  public void append(SheetRow row, int cell, Utf8Builder out) {
    if (format(row.format(cell).code()).append(row, cell, padded.clear())) {
      out.append(padded.view(view).trimStart().trimEnd());
    } else {
      valueText.append(row, cell, out);
    }
  }

  private DisplayFormat format(String code) {
    DisplayFormat format = formats.get(code);
    if (format == null) {
      if (formats.size() == MOST_FORMATS_KEPT) {
        formats.clear();
      }
      format = DisplayFormat.of(code, locale, general);
      formats.put(code, format);
    }
    return format;
  }
}
