package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.markup.NamedStyles;
import org.jspecify.annotations.Nullable;

/**
 * What a style says of its cells.
 *
 * @param number its number among the workbook's {@code Styles}, which gives the number format
 * @param fill RRGGBB, or null for none
 */
record Style(int number, @Nullable String fill) {
  static final Style PLAIN = new Style(NamedStyles.GENERAL, null);
}
