package dev.sheaf.options.dialect;

import dev.sheaf.options.Languages;
import dev.sheaf.options.Option;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How HadoopOffice takes the value of any option. */
final class HadoopOfficeValues {
  private HadoopOfficeValues() {}

  /** An empty text means that the option is not set. */
  static Optional<String> take(Translation options, String... names) {
    return options.take(names).filter(text -> !text.isEmpty());
  }

  static void alias(Translation options, Option<?> option, String... names) {
    take(options, names).ifPresent(text -> options.byDefault(option, text));
  }

  /**
   * A tag that names no language, such as the {@code us} of its examples, stands for US English.
   */
  static Locale localeOf(String tag) {
    Locale locale = Locale.forLanguageTag(tag.strip().replace('_', '-'));
    return Languages.isKnown(locale) ? locale : Locale.US;
  }

  /** The locale's short date, with a time if a style is given, and with plain spaces. */
  static String shortPattern(Locale locale, @Nullable FormatStyle time) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            FormatStyle.SHORT, time, IsoChronology.INSTANCE, locale)
        .replaceAll("\\h", " ");
  }
}
