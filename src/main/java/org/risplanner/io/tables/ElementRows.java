package org.risplanner.io.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.plan.ElementResponse.Sample;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Radio;

/**
 * One state's rows as a file gives them. A sweep may hold anything far from the band that it is
 * for.
 */
final class ElementRows {
  /** A frequency within this factor of the band's edges is not far from it. */
  private static final double NEAR = 1.2;

  private final double lowestHz;
  private final double highestHz;
  private final List<Sample> samples = new ArrayList<>();
  private final Set<Double> frequencies = new HashSet<>();
  private final List<InputException> skipped = new ArrayList<>();

  ElementRows(Radio radio) {
    lowestHz = (radio.frequencyHz() - radio.bandwidthHz() / 2) / NEAR;
    highestHz = (radio.frequencyHz() + radio.bandwidthHz() / 2) * NEAR;
  }

  boolean isFar(double frequencyHz) {
    return frequencyHz < lowestHz || frequencyHz > highestHz;
  }

  /** A row that {@code reading} refuses is skipped if it is far from the band. */
  void add(double frequencyHz, String where, Supplier<Sample> reading) {
    try {
      Sample sample = reading.get();
      if (!frequencies.add(frequencyHz)) {
        throw new InputException("There are two values at one frequency.");
      }
      samples.add(sample);
    } catch (InputException problem) {
      if (!isFar(frequencyHz)) {
        throw problem.in(where);
      }
      skipped.add(problem.in(where));
    }
  }

  /** Those that can be used, of which there is at least one. */
  List<Sample> samples(Consumer<String> notes) {
    if (samples.isEmpty()) {
      throw skipped.isEmpty() ? new InputException("The file has no data.") : skipped.get(0);
    }
    if (!skipped.isEmpty()) {
      notes.accept(
          "Skipped "
              + AdviceText.count(skipped.size(), "unusable row")
              + " far outside the plan's band.");
    }
    return samples;
  }
}
