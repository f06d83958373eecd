package dev.sheaf.benchmarks;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;

/**
 * Many queries on a few rows. A query runs the code of Spark's planner only a few times, so the JVM
 * compiles that code long after a reader's loops; rounds of full size would take minutes to get
 * there.
 */
record PlannerWarmup(List<Query> queries, int count) implements Serializable {
  static final PlannerWarmup NONE = new PlannerWarmup(List.of(), 0);
  static final int QUERIES_PER_ROUND = 100;

  private static final int ROWS = 100;

  /** Goes round the queries that a function makes for a small set of orders. */
  static PlannerWarmup of(Arguments arguments, Function<Orders, List<Query>> queries) {
    return new PlannerWarmup(
        queries.apply(Orders.generated(ROWS)), arguments.rounds().warmups() * QUERIES_PER_ROUND);
  }

  void run(SparkSession spark) {
    for (int i = 0; i < count; i++) {
      queries.get(i % queries.size()).job(spark).work().run();
    }
  }
}
