package safeinit.memory;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.ArrayList;
import java.util.List;

/**
 * Polls the garbage collector for {@link Thrashing}. With a heap that is only just too small, the
 * JVM can collect for minutes before it throws an {@link OutOfMemoryError}, or never throw one.
 */
final class CollectorWatch implements Runnable {
  private static final long POLL_MILLIS = 250;

  /** How much of the old generation must be in use for the heap to count as full. */
  private static final double FULL = 0.9;

  private CollectorWatch() {}

  static void start() {
    Thread thread = new Thread(new CollectorWatch(), "safeinit-heap-watch");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      // Loading the management classes takes time, which a run with room to spare need not pay.
      Runtime runtime = Runtime.getRuntime();
      do {
        Thread.sleep(POLL_MILLIS);
      } while (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2);
      awaitThrashing();
      OutOfMemory.exit();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error failure) {
      // Any other failure, such as a Java without the management module, only ends the watch.
      OutOfMemory.exitIfCauseOf(failure);
    }
  }

  private static void awaitThrashing() throws InterruptedException {
    List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
    // Of the heap's pools, only the one that keeps long-lived objects has a usage threshold.
    List<MemoryPoolMXBean> oldGenerations = new ArrayList<>();
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        oldGenerations.add(pool);
      }
    }
    Thrashing thrashing = new Thrashing();
    while (true) {
      long collections = 0;
      long collectingMillis = 0;
      for (GarbageCollectorMXBean collector : collectors) {
        collections += collector.getCollectionCount();
        collectingMillis += collector.getCollectionTime();
      }
      long nowMillis = System.nanoTime() / 1_000_000;
      if (thrashing.isShownBy(
          new Thrashing.Sample(nowMillis, collections, collectingMillis, isFull(oldGenerations)))) {
        return;
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  private static boolean isFull(List<MemoryPoolMXBean> pools) {
    for (MemoryPoolMXBean pool : pools) {
      MemoryUsage usage = pool.getUsage();
      if (usage.getMax() > 0 && usage.getUsed() > FULL * usage.getMax()) {
        return true;
      }
    }
    return false;
  }
}
