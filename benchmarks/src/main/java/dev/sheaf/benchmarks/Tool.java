package dev.sheaf.benchmarks;

/** What is compared under Spark. */
enum Tool {
  SHEAF("Sheaf"),
  CSV("Spark's CSV"),
  SPARK_EXCEL("spark-excel 0.20.2");

  private final String title;

  Tool(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }
}
