package dev.sheaf.options;

/** Whose option names, defaults and results a read or write follows. */
public enum DialectName {
  SHEAF("sheaf"),
  HADOOP_OFFICE("hadoopoffice");

  private final String spelling;

  DialectName(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
