package dev.sheaf.benchmarks;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/**
 * Notes the most heap that any collection leaves in use, which bounds what was live at that moment.
 */
final class HeapWatch {
  private final List<String> heapPools =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .map(MemoryPoolMXBean::getName)
          .toList();
  private final long atStart = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  private final AtomicLong peak = new AtomicLong();

  private HeapWatch() {}

  /** Collects what earlier work left, then starts to listen. */
  static HeapWatch start() {
    System.gc();
    HeapWatch watch = new HeapWatch();
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      ((NotificationEmitter) collector)
          .addNotificationListener((event, unused) -> watch.note(event), null, null);
    }
    return watch;
  }

  long atStart() {
    return atStart;
  }

  /** Zero if nothing has been collected since the start. */
  long peak() {
    return peak.get();
  }

  private void note(Notification event) {
    GarbageCollectionNotificationInfo collection =
        GarbageCollectionNotificationInfo.from((CompositeData) event.getUserData());
    if (!collection.getGcCause().equals("System.gc()")) {
      long used =
          collection.getGcInfo().getMemoryUsageAfterGc().entrySet().stream()
              .filter(pool -> heapPools.contains(pool.getKey()))
              .mapToLong(pool -> pool.getValue().getUsed())
              .sum();
      peak.accumulateAndGet(used, Math::max);
    }
  }
}
