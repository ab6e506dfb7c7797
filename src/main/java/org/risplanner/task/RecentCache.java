package org.risplanner.task;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apiguardian.api.API;

/**
 * Keeps the most recently used values, up to a total size, and gives them up before memory runs
 * out. Any thread may use it.
 */
@API(status = API.Status.INTERNAL)
public final class RecentCache<K, V> {
  private final Map<K, SoftReference<V>> values = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final ToLongFunction<V> size;

  /** A value may grow while it is kept; sizes are read whenever another is added. */
  public RecentCache(long capacity, ToLongFunction<V> size) {
    this.capacity = capacity;
    this.size = size;
  }

  public synchronized Optional<V> find(K key) {
    return Optional.ofNullable(values.get(key)).map(SoftReference::get);
  }

  /** Others wait while a missing value is made. */
  public synchronized V get(K key, Supplier<V> maker) {
    Optional<V> known = find(key);
    if (known.isPresent()) {
      return known.get();
    }
    V value = maker.get();
    values.values().removeIf(kept -> kept.refersTo(null));
    long total = size.applyAsLong(value) + values.values().stream().mapToLong(this::sizeOf).sum();
    for (Iterator<SoftReference<V>> oldest = values.values().iterator();
        total > capacity && oldest.hasNext(); ) {
      total -= sizeOf(oldest.next());
      oldest.remove();
    }
    values.put(key, new SoftReference<>(value));
    return value;
  }

  private long sizeOf(SoftReference<V> kept) {
    V value = kept.get();
    return value == null ? 0 : size.applyAsLong(value);
  }
}
