package org.risplanner.propagation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Keeps the most recently used values, up to a total size. Any thread may use it. */
final class RecentCache<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final ToLongFunction<V> size;

  /** A value may grow while it is kept; sizes are read whenever another is added. */
  RecentCache(long capacity, ToLongFunction<V> size) {
    this.capacity = capacity;
    this.size = size;
  }

  synchronized Optional<V> find(K key) {
    return Optional.ofNullable(values.get(key));
  }

  /** Others wait while a missing value is made. */
  synchronized V get(K key, Supplier<V> maker) {
    V value = values.get(key);
    if (value == null) {
      value = maker.get();
      long total = size.applyAsLong(value);
      for (V kept : values.values()) {
        total += size.applyAsLong(kept);
      }
      for (Iterator<V> oldest = values.values().iterator();
          total > capacity && oldest.hasNext(); ) {
        total -= size.applyAsLong(oldest.next());
        oldest.remove();
      }
      values.put(key, value);
    }
    return value;
  }
}
