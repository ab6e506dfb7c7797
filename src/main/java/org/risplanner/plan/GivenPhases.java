package org.risplanner.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Phases that came from outside, and are held while only the precoder is found.
 *
 * @hidden
 */
@API(status = API.Status.INTERNAL)
public final class GivenPhases {
  /** In all settings together (160 MB). */
  public static final Range COUNT = Range.counting(1, 20_000_000);

  /** As many as a plan file has room for (11 MB). */
  static final Range IN_A_PLAN = Range.counting(1, 1_000_000);

  private final String source;
  private final List<double[]> settings;
  private final boolean perRealization;
  private final int hash;

  /**
   * Each setting has every surface's phases in radians, end to end. State s of b bits is s · 2π/2ᵇ.
   *
   * @param source names the file or the folder that they came from
   * @param perRealization whether the realizations take the settings in turn; if not, each takes
   *     the best
   */
  public GivenPhases(String source, List<double[]> settings, boolean perRealization) {
    COUNT.check(
        "The number of given phases", settings.stream().mapToDouble(each -> each.length).sum());
    if (settings.stream()
        .anyMatch(
            each ->
                each.length != settings.get(0).length
                    || !Arrays.stream(each).allMatch(Double::isFinite))) {
      throw new InputException("Each setting must have the same number of phases, all finite.");
    }
    this.source = source;
    this.settings = settings.stream().map(double[]::clone).toList();
    this.perRealization = perRealization;
    hash = Objects.hash(source, perRealization, Arrays.deepHashCode(settings.toArray()));
  }

  public String source() {
    return source;
  }

  /** They are shared, not copied: do not change them. */
  public List<double[]> settings() {
    return settings;
  }

  public boolean perRealization() {
    return perRealization;
  }

  /** Those that a realization chooses among. */
  public List<double[]> settings(int realization) {
    return perRealization ? List.of(settings.get(realization % settings.size())) : settings;
  }

  /** As many of the wanted realizations as have phases. */
  public int realizations(int wanted) {
    return perRealization ? Math.min(wanted, settings.size()) : wanted;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GivenPhases phases
        && hash == phases.hash
        && source.equals(phases.source)
        && perRealization == phases.perRealization
        && Arrays.deepEquals(settings.toArray(), phases.settings.toArray());
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
