package dev.sheaf.spark.support;

/** Spark parses the column names that it is given. */
public final class Quoting {
  private Quoting() {}

  public static String column(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
