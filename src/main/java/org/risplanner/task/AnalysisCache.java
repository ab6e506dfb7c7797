package org.risplanner.task;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What has been worked out about plans, so that whoever asks next need not. Any thread may use it.
 */
final class AnalysisCache {
  private static final int MOST_ENTRIES = 600;
  private static final long PATIENCE_MILLIS = 5;

  /** Its lock is held while its value is worked out. */
  private static final class Entry {
    final ReentrantLock lock = new ReentrantLock();
    @Nullable Object value;
  }

  private final RecentCache<Object, Entry> entries = new RecentCache<>(MOST_ENTRIES, entry -> 1);

  /**
   * It waits for another thread's result, unless stopped. What a stop may have cut short is not
   * kept.
   */
  @SuppressWarnings("unchecked") // Each value was made under its own key.
  <T> T get(Object key, Task task, Supplier<T> analysis) {
    Entry entry = entries.get(key, Entry::new);
    while (!entry.lock.tryLock()) {
      if (task.stopped()) {
        return analysis.get();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS));
    }
    try {
      T found = entry.value != null ? (T) entry.value : analysis.get();
      entry.value = task.stopped() ? entry.value : found;
      return found;
    } finally {
      entry.lock.unlock();
    }
  }
}
