package org.risplanner.propagation;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets work that nobody waits for any more end in the middle of a trace. One link in a large
 * building can take seconds, and the calls between a job and its traces are many, so the signal
 * goes with the thread and with the threads that it starts.
 */
public final class TraceScope {
  private static final ThreadLocal<@Nullable BooleanSupplier> ABANDONED =
      new InheritableThreadLocal<>();

  /** Unwinds to {@link #run}. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private TraceScope() {}

  /** Runs work, which ends without a result at its next trace once {@code abandoned} is true. */
  public static void run(BooleanSupplier abandoned, Runnable work) {
    BooleanSupplier outer = ABANDONED.get();
    ABANDONED.set(abandoned);
    try {
      work.run();
    } catch (Abandoned unwanted) { // Nobody waits for the result.
    } finally {
      ABANDONED.set(outer);
    }
  }

  /** Call it only where whatever is cached is whole. */
  public static void check() {
    BooleanSupplier abandoned = ABANDONED.get();
    if (abandoned != null && abandoned.getAsBoolean()) {
      throw new Abandoned();
    }
  }
}
