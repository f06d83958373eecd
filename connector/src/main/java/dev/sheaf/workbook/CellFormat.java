package dev.sheaf.workbook;

/**
 * A number format.
 *
 * @param id the format's number in the file
 * @param code the format in Excel's notation
 * @param kind whether it makes a number a date or a time
 */
public record CellFormat(int id, String code, Kind kind) {
  static final CellFormat GENERAL = new CellFormat(0, "General", Kind.NUMBER);
  static final CellFormat ISO_DATE = of(-1, "yyyy-mm-dd");
  static final CellFormat ISO_DATE_TIME = of(-1, "yyyy-mm-dd hh:mm:ss");
  static final CellFormat ISO_TIME = of(-1, "hh:mm:ss");

  /** What a number means. */
  public enum Kind {
    NUMBER,
    DATE,
    DATE_TIME,
    TIME,
    ELAPSED;

    /** Under a time format, more days than a year has are a date and no longer a sum of hours. */
    private static final int FIRST_SERIAL_OF_A_HIDDEN_DATE = 367;

    /** Some 270,000 years: the most that a Spark interval holds is a little more. */
    public static final double MOST_ELAPSED_DAYS = 1e8;

    public boolean isTimeOnly() {
      return this == TIME || this == ELAPSED;
    }

    Kind refine(double serial, long moment) {
      boolean isDay = moment != DateSystem.NO_DATE;
      if (this == ELAPSED || (this == TIME && serial < FIRST_SERIAL_OF_A_HIDDEN_DATE)) {
        return Math.abs(serial) < MOST_ELAPSED_DAYS ? this : NUMBER;
      }
      if (isDay) {
        return this == DATE && moment % DateSystem.MILLIS_PER_DAY == 0 ? DATE : DATE_TIME;
      }
      return serial >= 0 && serial < 1 ? TIME : NUMBER;
    }
  }

  public static CellFormat of(int id, String code) {
    return new CellFormat(id, code, FormatCodes.kindOf(code));
  }

  /** The format that an id stands for in a file that does not define it. */
  public static CellFormat builtIn(int id) {
    return id == 0 ? GENERAL : of(id, FormatCodes.builtIn(id));
  }
}
