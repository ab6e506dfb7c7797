package org.risplanner.io.arrays;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a file's header says of one of its arrays, before any number is read.
 *
 * @param sizes at least two, as in MATLAB
 */
public record Variable(String name, boolean numeric, List<Integer> sizes) {
  public Variable {
    sizes =
        Stream.concat(sizes.stream(), Stream.of(1, 1)).limit(Math.max(2, sizes.size())).toList();
  }

  /** One past the sizes given, as in MATLAB. */
  public int size(int dimension) {
    return dimension < sizes.size() ? sizes.get(dimension) : 1;
  }

  public double count() {
    return sizes.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
  }

  /** For example "64 × 4". */
  public String shape() {
    return sizes.stream().map(String::valueOf).collect(Collectors.joining(" × "));
  }

  /** Its name and its sizes. */
  public String describe() {
    return numeric ? name + " (" + shape() + ")" : name;
  }
}
