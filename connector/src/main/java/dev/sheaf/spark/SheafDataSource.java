package dev.sheaf.spark;

/**
 * {@code format("sheaf")}, for platforms where another connector has taken the name {@code excel}.
 */
public final class SheafDataSource extends ExcelDataSource {
  public SheafDataSource() {
    super("sheaf");
  }
}
