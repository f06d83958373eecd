package dev.sheaf.options;

/** Whose option names, defaults and results a read or write follows. */
public enum DialectName {
  SHEAF("sheaf"),
  SPARK_EXCEL("spark-excel"),
  SPARK_EXCEL_V1("spark-excel-v1"),
  TIMEHSW("timehsw"),
  HADOOP_OFFICE("hadoopoffice");

  private final String spelling;

  DialectName(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }

  /** The options in this dialect, whichever they or the session name. */
  public Options imposedOn(Options options) {
    return options.with(ReadOptions.DIALECT, spelling);
  }
}
