package org.risplanner.ui.model.common;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Ways to follow observable values. */
public final class Changes {
  private Changes() {}

  /** Runs {@code update} now, and whenever one of the values changes. */
  public static void follow(Runnable update, ObservableValue<?>... values) {
    for (ObservableValue<?> value : values) {
      value.subscribe((before, now) -> update.run());
    }
    update.run();
  }

  /** Gives {@code take} the value now and at each change, unless it is null. */
  public static <T> void whenPresent(ObservableValue<@Nullable T> value, Consumer<T> take) {
    value.subscribe(now -> Optional.ofNullable(now).ifPresent(take));
  }

  /** Runs {@code then} each time the value turns true. */
  public static void whenOn(ObservableValue<Boolean> value, Runnable then) {
    value.subscribe(
        on -> {
          if (on) {
            then.run();
          }
        });
  }
}
