package dev.sheaf.table.typed;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Set;

/**
 * How a locale punctuates numbers, in the characters of {@link TextCursor}.
 *
 * @param moneyGroup what groups amounts of money, which differs in Austria
 * @param hasLakhs whether groups of two may precede the last three digits, as in India
 */
record Separators(char decimal, char group, char moneyGroup, boolean hasLakhs) {
  static final Separators ENGLISH = new Separators('.', ',', ',', false);

  private static final Set<String> LAKH_COUNTRIES = Set.of("IN", "BD", "BT", "LK", "NP", "PK");
  private static final Set<String> LAKH_LANGUAGES =
      Set.of("as", "bn", "gu", "hi", "kn", "ml", "mr", "ne", "or", "pa", "ta", "te");

  static Separators of(Locale locale) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    return new Separators(
        TextCursor.fold(symbols.getDecimalSeparator()),
        TextCursor.fold(symbols.getGroupingSeparator()),
        TextCursor.fold(symbols.getMonetaryGroupingSeparator()),
        LAKH_COUNTRIES.contains(locale.getCountry())
            || LAKH_LANGUAGES.contains(locale.getLanguage()));
  }

  boolean groupsWith(char c) {
    return c != decimal && (c == group || c == moneyGroup);
  }
}
