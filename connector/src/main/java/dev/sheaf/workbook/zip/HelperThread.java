package dev.sheaf.workbook.zip;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** One thread that runs short steps in order, and has ended when {@link #close} returns. */
final class HelperThread implements Executor, AutoCloseable {
  /** Below this, starting a thread costs more than it gains. */
  static final int WORTHWHILE_BYTES = 1 << 20;

  private final ExecutorService steps;
  private @Nullable Thread thread;

  HelperThread(String name) {
    steps =
        Executors.newSingleThreadExecutor(
            body -> {
              Thread made = new Thread(body, name);
              made.setDaemon(true);
              thread = made;
              return made;
            });
  }

  @Override
  public void execute(Runnable step) {
    steps.execute(step);
  }

  /**
   * Waits also in a cancelled task, since a step takes milliseconds and uses what the caller frees
   * next.
   */
  @Override
  public void close() {
    steps.shutdown();
    boolean interrupted = false;
    while (thread != null && thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
