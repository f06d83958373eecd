package dev.sheaf.options;

/** How columns are named that have no header cell, or share one's text. */
public enum ColumnNaming {
  SHEAF("sheaf"),
  HADOOP_OFFICE("hadoopoffice");

  private final String spelling;

  ColumnNaming(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
