package org.risplanner.plan;

import java.util.Comparator;
import java.util.List;
import org.risplanner.plan.field.AmplitudeFields;

/** How a real element's reflection differs from the ideal one of unit amplitude and any phase. */
public sealed interface ElementResponse {
  /**
   * The amplitude dips at some phases: β(θ) = (1 − β_min) ((sin(θ − φ) + 1)/2)^α + β_min, after
   * Abeywickrama, Zhang, Wu and Yuen.
   *
   * @param minAmplitude β_min, linear
   * @param phaseOffsetDeg φ; the dip is 90° below it
   * @param steepness α
   */
  record PhaseDependentAmplitude(double minAmplitude, double phaseOffsetDeg, double steepness)
      implements ElementResponse {
    /** The values that its authors fitted to a varactor circuit. */
    public static final PhaseDependentAmplitude TYPICAL =
        new PhaseDependentAmplitude(0.2, 77.4, 1.6);

    public PhaseDependentAmplitude {
      AmplitudeFields.MIN_AMPLITUDE.check(minAmplitude);
      AmplitudeFields.PHASE_OFFSET.check(phaseOffsetDeg);
      AmplitudeFields.STEEPNESS.check(steepness);
    }

    /** At a phase in radians. */
    public double amplitude(double phase) {
      return (1 - minAmplitude)
              * Math.pow((Math.sin(phase - Math.toRadians(phaseOffsetDeg)) + 1) / 2, steepness)
          + minAmplitude;
    }
  }

  /** One state's reflection at one frequency. */
  record Sample(double frequencyHz, double amplitudeDb, double phaseDeg) {
    public Sample {
      Limits.FREQUENCY.check("The frequency", frequencyHz);
      Limits.ELEMENT_AMPLITUDE.check("The amplitude", amplitudeDb);
      Limits.ELEMENT_PHASE.check("The phase", phaseDeg);
    }
  }

  /** Each state's samples, by rising frequency. A single state is a plain reflector. */
  record StateTable(List<List<Sample>> states) implements ElementResponse {
    private static final int MOST_SAMPLES = 50_000;

    public StateTable {
      Range.counting(1, 256).check("The number of states", states.size());
      Range.counting(1, MOST_SAMPLES)
          .check("The number of samples of all states", states.stream().mapToInt(List::size).sum());
      Comparator<Sample> rising = Comparator.comparingDouble(Sample::frequencyHz);
      states = states.stream().map(samples -> samples.stream().sorted(rising).toList()).toList();
      for (int s = 0; s < states.size(); s++) {
        List<Sample> samples = states.get(s);
        if (samples.isEmpty()
            || samples.stream().mapToDouble(Sample::frequencyHz).distinct().count()
                < samples.size()) {
          throw InputException.of(
              "State %d has %s.",
              s, samples.isEmpty() ? "no values" : "two values at one frequency");
        }
      }
    }

    /** The bits that it takes to number the states. */
    public int bits() {
      return Math.max(1, 32 - Integer.numberOfLeadingZeros(states.size() - 1));
    }

    /**
     * Whether every state has values on both sides of a frequency. A state with one value holds at
     * all.
     */
    public boolean covers(double frequencyHz) {
      return states.stream()
          .allMatch(
              samples ->
                  samples.size() == 1
                      || (samples.get(0).frequencyHz() <= frequencyHz
                          && frequencyHz <= samples.get(samples.size() - 1).frequencyHz()));
    }

    /**
     * Linear between samples, in dB and in phase the shorter way round; beyond the ends, the
     * nearest sample.
     */
    public Sample at(int state, double frequencyHz) {
      List<Sample> samples = states.get(state);
      int above = 0;
      while (above < samples.size() - 1 && samples.get(above).frequencyHz() < frequencyHz) {
        above++;
      }
      Sample high = samples.get(above);
      if (above == 0 || high.frequencyHz() <= frequencyHz) {
        return high;
      }
      Sample low = samples.get(above - 1);
      double share = (frequencyHz - low.frequencyHz()) / (high.frequencyHz() - low.frequencyHz());
      return new Sample(
          frequencyHz,
          low.amplitudeDb() + share * (high.amplitudeDb() - low.amplitudeDb()),
          Math.IEEEremainder(
              low.phaseDeg() + share * Math.IEEEremainder(high.phaseDeg() - low.phaseDeg(), 360),
              360));
    }

    /** The mean loss of all samples, in dB. */
    double meanLossDb() {
      return Math.max(
          0,
          -states.stream()
              .flatMap(List::stream)
              .mapToDouble(Sample::amplitudeDb)
              .average()
              .orElse(0));
    }
  }
}
