package dev.sheaf.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Seconds on the clock and of processor time.
 *
 * @param cpu that of the whole JVM, since the time of a thread that has ended cannot be asked for
 */
record Timing(double wall, double cpu) implements Serializable {
  static Timing of(Runnable work) {
    return meanOf(1, work);
  }

  /** Processor time is counted in ticks of 10 ms, which a short job must repeat to fill. */
  static Timing meanOf(int repeats, Runnable work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long cpu = system.getProcessCpuTime();
    long wall = System.nanoTime();
    for (int i = 0; i < repeats; i++) {
      work.run();
    }
    long elapsed = System.nanoTime() - wall;
    return new Timing(elapsed / 1e9 / repeats, (system.getProcessCpuTime() - cpu) / 1e9 / repeats);
  }

  static Timing median(List<Timing> timings) {
    return new Timing(median(timings, Timing::wall), median(timings, Timing::cpu));
  }

  private static double median(List<Timing> timings, ToDoubleFunction<Timing> part) {
    double[] sorted = timings.stream().mapToDouble(part).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
