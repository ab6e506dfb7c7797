package org.risplanner.propagation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The paths between two ends, from the strongest on.
 *
 * @param unlistedGain of the weak paths that were found and had no room in the budget
 * @param incomplete whether tracing ran out of its budget while paths that matter were still coming
 */
public record PathSet(
    List<PropagationPath> paths, double unlistedGain, double wavelength, boolean incomplete) {

  /** The local mean power gain that a survey would measure: 0 dBi, times the ends' patterns. */
  public double meanGain() {
    return unlistedGain + (paths.size() == 1 ? paths.get(0).patternedGain() : meanGain(path -> 1));
  }

  /** That of the listed paths, with each path's amplitude scaled. */
  public double meanGain(ToDoubleFunction<PropagationPath> amplitude) {
    return PathCoherence.meanPower(
        paths, path -> Math.sqrt(path.pattern()) * amplitude.applyAsDouble(path), wavelength);
  }

  /** The gain that the strongest path would have if it met nothing; 0 if there is no path. */
  public double freeSpaceGain() {
    return paths.isEmpty()
        ? 0
        : paths.get(0).pattern() * FreeSpace.gain(wavelength, paths.get(0).length());
  }

  /** At most so many. */
  public List<PropagationPath> strongest(int count) {
    return paths.subList(0, Math.min(count, paths.size()));
  }
}
