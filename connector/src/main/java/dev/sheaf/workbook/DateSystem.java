package dev.sheaf.workbook;

/** How a workbook counts days. Moments here are zoneless: milliseconds since 1970-01-01 00:00. */
public enum DateSystem {
  FROM_1900(25_569),
  FROM_1904(24_107);

  /** Stands for a serial that names no real day. */
  public static final long NO_DATE = Long.MIN_VALUE;

  public static final long MILLIS_PER_DAY = 86_400_000L;

  /** The 1900 system counts a 29 February 1900 that never was, so earlier serials shift by one. */
  private static final int PHANTOM_LEAP_DAY = 60;

  /** The first moment that no serial stands for. */
  public static final long END_OF_9999 = 2_932_897 * MILLIS_PER_DAY;

  private final int serialOf1970;

  DateSystem(int serialOf1970) {
    this.serialOf1970 = serialOf1970;
  }

  /** The moment of a serial, rounded to the millisecond, or {@link #NO_DATE}. */
  public long toMillis(double serial) {
    if (!(serial >= 0 && serial < 3e6)) {
      return NO_DATE;
    }
    long sinceDayZero = durationMillis(serial);
    if (this == FROM_1900 && sinceDayZero < (PHANTOM_LEAP_DAY + 1) * MILLIS_PER_DAY) {
      if (sinceDayZero < MILLIS_PER_DAY || sinceDayZero >= PHANTOM_LEAP_DAY * MILLIS_PER_DAY) {
        return NO_DATE;
      }
      sinceDayZero += MILLIS_PER_DAY;
    }
    long millis = sinceDayZero - serialOf1970 * MILLIS_PER_DAY;
    return millis < END_OF_9999 ? millis : NO_DATE;
  }

  public double toSerial(long millis) {
    long sinceDayZero = millis + serialOf1970 * MILLIS_PER_DAY;
    if (this == FROM_1900 && sinceDayZero < (PHANTOM_LEAP_DAY + 1) * MILLIS_PER_DAY) {
      sinceDayZero -= MILLIS_PER_DAY;
    }
    return (double) sinceDayZero / MILLIS_PER_DAY;
  }

  /** A number of days in milliseconds, rounded. No epoch is involved. */
  public static long durationMillis(double days) {
    return Math.round(days * MILLIS_PER_DAY);
  }
}
