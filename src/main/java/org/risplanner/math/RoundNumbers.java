package org.risplanner.math;

import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/** Round numbers for grids and axes. */
@API(status = API.Status.INTERNAL)
public final class RoundNumbers {
  private RoundNumbers() {}

  /** The least of 1, 2, 5, 10, 20 and so on, at any power of ten, that is at least this. */
  public static double step(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * decade)
        .filter(step -> step >= least)
        .findFirst()
        .orElse(least);
  }
}
