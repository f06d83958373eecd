package dev.sheaf.benchmarks;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/**
 * A read of a source through Spark, and the sums that it must give.
 *
 * @param oneTask whether to keep Spark from splitting the work
 */
record Query(Read read, Source source, Sums sums, boolean oneTask) implements Serializable {
  static Query of(Read read, Source source, Orders orders) {
    return new Query(read, source, read.sums(orders), false);
  }

  Query expecting(Sums otherSums) {
    return new Query(read, source, otherSums, oneTask);
  }

  Query inOneTask() {
    return new Query(read, source, sums, true);
  }

  Job job(SparkSession spark) {
    return Job.reading(
        () -> oneTask ? source.load(spark, read).coalesce(1) : source.load(spark, read),
        frame -> sums.check(read.title() + ", " + source.file(), source.layout().unfold(frame)));
  }

  /** Times queries in turns, in one new JVM. */
  static Map<Query, Figure> measure(
      Jvm jvm, PlannerWarmup warmup, Rounds rounds, List<Query> queries) {
    return jvm.withSpark(
        Jvm.HEAP,
        spark -> {
          warmup.run(spark);
          return rounds.measure(queries, query -> query.job(spark), query -> query.source.floor());
        });
  }
}
