package dev.sheaf.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Seconds on the clock and of processor time.
 *
 * @param cpu that of the whole JVM
 * @param threadCpu that of its Java threads, without the garbage collector and the compiler
 */
record Timing(double wall, double cpu, double threadCpu) {
  static Timing of(Runnable work) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Map<Long, Long> before = cpuByThread();
    long cpu = system.getProcessCpuTime();
    long wall = System.nanoTime();
    work.run();
    long elapsed = System.nanoTime() - wall;
    long used = system.getProcessCpuTime() - cpu;
    long usedByThreads =
        cpuByThread().entrySet().stream()
            .mapToLong(
                thread -> Math.max(0, thread.getValue() - before.getOrDefault(thread.getKey(), 0L)))
            .sum();
    return new Timing(elapsed / 1e9, used / 1e9, usedByThreads / 1e9);
  }

  private static Map<Long, Long> cpuByThread() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return LongStream.of(threads.getAllThreadIds())
        .boxed()
        .collect(Collectors.toMap(id -> id, threads::getThreadCpuTime));
  }

  static Timing median(List<Timing> timings) {
    return new Timing(
        median(timings.stream().mapToDouble(Timing::wall).sorted().toArray()),
        median(timings.stream().mapToDouble(Timing::cpu).sorted().toArray()),
        median(timings.stream().mapToDouble(Timing::threadCpu).sorted().toArray()));
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
