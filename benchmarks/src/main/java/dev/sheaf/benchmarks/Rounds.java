package dev.sheaf.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How jobs are timed. In each round they take turns with their floors, so that a change in the
 * machine's speed reaches them alike.
 *
 * @param repeats how often a job runs in its turn
 */
record Rounds(int warmups, int timed, int repeats) implements Serializable {
  /** For long jobs, which warm the JVM sooner and whose times vary less. */
  Rounds atMost(int mostWarmups, int mostTimed) {
    return new Rounds(Math.min(warmups, mostWarmups), Math.min(timed, mostTimed), repeats);
  }

  Rounds repeating(int times) {
    return new Rounds(warmups, timed, times);
  }

  /** Checks the job of each subject, and gives its medians. */
  <T> Map<T, Figure> measure(List<T> subjects, Function<T, Job> jobOf, Function<T, File> floorOf) {
    Map<T, Job> jobs = new HashMap<>();
    Map<File, Job> floors = new HashMap<>();
    Map<Job, List<Timing>> turns = new LinkedHashMap<>();
    for (T subject : subjects) {
      turns.put(floors.computeIfAbsent(floorOf.apply(subject), Floor::of), new ArrayList<>());
      turns.put(jobs.computeIfAbsent(subject, jobOf), new ArrayList<>());
    }
    turns.keySet().forEach(job -> job.check().run());
    for (int round = 0; round < warmups + timed; round++) {
      turns.forEach((job, timings) -> timings.add(Timing.meanOf(repeats, job.work())));
    }
    Function<@Nullable Job, Timing> median =
        job -> Timing.median(requireNonNull(turns.get(job)).subList(warmups, warmups + timed));
    Map<T, Figure> figures = new LinkedHashMap<>();
    for (T subject : subjects) {
      figures.put(
          subject,
          new Figure(
              median.apply(jobs.get(subject)), median.apply(floors.get(floorOf.apply(subject)))));
    }
    return figures;
  }
}
