package org.risplanner.channel.link;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Phasors;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.ElementResponse.PhaseDependentAmplitude;
import org.risplanner.plan.Hardware;

/**
 * What one surface's elements reflect at one frequency, for each setting. A setting is an angle:
 * the phase itself, or s · 2π/2ᵇ for state s of b bits.
 */
public final class ElementReflection {
  private static final int DIRECTIONS = 64;
  private static final List<ElementReflection> IDEAL =
      IntStream.rangeClosed(0, 8)
          .mapToObj(bits -> new ElementReflection(bits, 1, null, List.of()))
          .toList();

  private final int bits;
  private final double scale;
  private final @Nullable PhaseDependentAmplitude model;
  private final List<Complex> table;

  private ElementReflection(
      int bits, double scale, @Nullable PhaseDependentAmplitude model, List<Complex> table) {
    this.bits = bits;
    this.scale = scale;
    this.model = model;
    this.table = table;
  }

  public static ElementReflection ideal(int bits) {
    return IDEAL.get(bits);
  }

  /** Without the hardware's own loss, which the links carry. */
  public static ElementReflection of(Hardware hardware, double frequencyHz) {
    if (hardware.element() instanceof ElementResponse.StateTable states) {
      return new ElementReflection(
          hardware.bits(),
          1,
          null,
          IntStream.range(0, states.states().size())
              .mapToObj(s -> states.at(s, frequencyHz))
              .map(
                  sample ->
                      Complex.polar(
                          Math.sqrt(Decibels.toRatio(sample.amplitudeDb())),
                          Math.toRadians(sample.phaseDeg())))
              .toList());
    }
    return hardware.element() instanceof PhaseDependentAmplitude model
        ? new ElementReflection(hardware.bits(), 1, model, List.of())
        : ideal(hardware.bits());
  }

  /** Whether every coefficient is e^{jθ}. */
  public boolean isIdeal() {
    return scale == 1 && model == null && table.isEmpty();
  }

  /** 0 for continuous phases. */
  public int states() {
    return !table.isEmpty() ? table.size() : bits == 0 ? 0 : 1 << bits;
  }

  public double setting(int state) {
    return 2 * Math.PI * state / (1 << bits);
  }

  /** The state whose setting is nearest. */
  public int state(double setting) {
    return Math.min(states() - 1, Math.floorMod(Math.round(setting / setting(1)), 1 << bits));
  }

  /** The setting of the nearest state; with continuous phases, the setting itself. */
  public double rounded(double setting) {
    return states() == 0 ? setting : setting(state(setting));
  }

  public Complex coefficient(double setting) {
    return !table.isEmpty()
        ? table.get(state(setting))
        : Complex.polar(scale * (model == null ? 1 : model.amplitude(setting)), setting);
  }

  /** Fills a single row from the settings that begin at {@code offset}. */
  public void fill(double[] settings, int offset, ComplexMatrix row) {
    if (model == null && table.isEmpty()) {
      Phasors.fill(settings, offset, row);
      if (scale != 1) {
        row.scale(scale);
      }
      return;
    }
    for (int n = 0; n < row.columns(); n++) {
      Complex value = coefficient(settings[offset + n]);
      row.set(0, n, value.re(), value.im());
    }
  }

  public boolean hasAmplitudeSlope() {
    return model != null;
  }

  /** β′(θ)/β(θ). */
  public double amplitudeSlope(double phase) {
    if (model == null) {
      return 0;
    }
    double angle = phase - Math.toRadians(model.phaseOffsetDeg());
    return (1 - model.minAmplitude())
        * model.steepness()
        * Math.pow((Math.sin(angle) + 1) / 2, model.steepness() - 1)
        * Math.cos(angle)
        / 2
        / model.amplitude(phase);
  }

  /**
   * The setting whose coefficient reaches furthest in the direction of a phase. With continuous
   * phases, that phase.
   */
  public double nearest(double phase) {
    if (table.isEmpty() && (model == null || bits == 0)) {
      return rounded(phase);
    }
    Complex back = Complex.polar(1, -phase);
    int best = 0;
    for (int s = 1; s < states(); s++) {
      best =
          coefficient(setting(s)).times(back).re() > coefficient(setting(best)).times(back).re()
              ? s
              : best;
    }
    return setting(best);
  }

  /**
   * The mean amplitude that an aimed element adds in a wanted direction: sin(π/2ᵇ)/(π/2ᵇ) for ideal
   * states. It is the perimeter of the coefficients' convex hull over 2π.
   */
  public double coherence() {
    if (model == null && table.isEmpty()) {
      return scale * (bits == 0 ? 1 : Math.sin(Math.PI / states()) / (Math.PI / states()));
    }
    List<Complex> all =
        IntStream.range(0, bits == 0 ? DIRECTIONS : states())
            .mapToObj(s -> coefficient(bits == 0 ? 2 * Math.PI * s / DIRECTIONS : setting(s)))
            .toList();
    double sum = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      Complex back = Complex.polar(1, -2 * Math.PI * i / DIRECTIONS);
      sum += all.stream().mapToDouble(value -> value.times(back).re()).max().orElseThrow();
    }
    return Math.max(0, sum / DIRECTIONS);
  }

  /**
   * A stand-in with continuous phases and about the same strength, on which a gradient can work.
   */
  public ElementReflection relaxed() {
    return bits == 0 || states() == 1
        ? this
        : new ElementReflection(
            0, model == null ? coherence() : ideal(bits).coherence(), model, List.of());
  }
}
