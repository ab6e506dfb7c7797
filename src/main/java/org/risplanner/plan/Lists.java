package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Changed copies of lists. */
final class Lists {
  private Lists() {}

  static <T> List<T> changed(List<T> list, int index, UnaryOperator<T> change) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, change.apply(list.get(index)));
    return copy;
  }

  static <T> List<T> inserted(List<T> list, int index, T value) {
    List<T> copy = new ArrayList<>(list);
    copy.add(index, value);
    return copy;
  }

  static <T> List<T> appended(List<T> list, T value) {
    return inserted(list, list.size(), value);
  }

  static <T> List<T> without(List<T> list, int index) {
    List<T> copy = new ArrayList<>(list);
    copy.remove(index);
    return copy;
  }
}
