package dev.sheaf.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Seconds on the clock, and seconds of processor time over all of the JVM's threads. */
record Timing(double wall, double cpu) {
  static Timing of(Runnable work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long cpu = system.getProcessCpuTime();
    long wall = System.nanoTime();
    work.run();
    return new Timing((System.nanoTime() - wall) / 1e9, (system.getProcessCpuTime() - cpu) / 1e9);
  }

  static Timing median(List<Timing> timings) {
    return new Timing(
        median(timings.stream().mapToDouble(Timing::wall).sorted().toArray()),
        median(timings.stream().mapToDouble(Timing::cpu).sorted().toArray()));
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
