package dev.sheaf.workbook.poi;

import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.apache.poi.util.LocaleUtil;

/** Keeps the JVM's locale and zone from POI. Its settings are per thread, and are put back. */
public final class PoiLocale {
  private PoiLocale() {}

  public static <T> T fixedFor(Supplier<T> work) {
    Locale locale = LocaleUtil.getUserLocale();
    TimeZone zone = LocaleUtil.getUserTimeZone();
    LocaleUtil.setUserLocale(Locale.US);
    LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
    try {
      return work.get();
    } finally {
      LocaleUtil.setUserLocale(locale);
      LocaleUtil.setUserTimeZone(zone);
    }
  }
}
