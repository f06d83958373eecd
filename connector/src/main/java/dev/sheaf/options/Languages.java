package dev.sheaf.options;

import java.util.Locale;
import java.util.stream.Stream;

/** Tells real languages from tags that are only well formed. */
public final class Languages {
  private Languages() {}

  public static boolean isKnown(Locale locale) {
    String language = locale.getLanguage();
    return !language.isEmpty()
        && Stream.of(Locale.getAvailableLocales())
            .anyMatch(known -> known.getLanguage().equals(language));
  }
}
