package dev.sheaf.workbook;

/** Holds the sum of many small things, such as all of a workbook's names, to one limit. */
public final class Budget {
  /** Charged for each text, so that a flood of empty ones is stopped too. */
  private static final int OVERHEAD = 8;

  private final Limit limit;
  private final Place place;
  private long spent;

  public Budget(Limit limit, Place place) {
    this.limit = limit;
    this.place = place;
  }

  public void spend(long amount) {
    spent += amount;
    limit.check(spent, place);
  }

  public String keep(String text) {
    spend((long) text.length() + OVERHEAD);
    return text;
  }
}
