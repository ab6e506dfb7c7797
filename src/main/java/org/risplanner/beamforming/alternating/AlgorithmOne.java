package org.risplanner.beamforming.alternating;

import java.util.List;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.ConvergenceTrace;
import org.risplanner.beamforming.InitialPoint;
import org.risplanner.beamforming.cascade.CascadedChannel;
import org.risplanner.beamforming.cascade.Precoders;
import org.risplanner.beamforming.cascade.ReceivedSignals;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * Algorithm 1 of the article: α, then the precoder, then each surface in turn. It belongs to one
 * thread.
 */
final class AlgorithmOne {
  private final Channels channels;
  private final SolverSettings settings;
  private final PhaseStep phaseStep;
  private final PrecoderStep precoderStep;
  private final CascadedChannel cascade;
  private final CascadedChannel.Wave wave;
  private final ReceivedSignals reception;
  private final AuxiliaryVariables auxiliaries;
  private final ComplexMatrix beams;

  AlgorithmOne(Channels channels, SolverSettings settings, PhaseStep phaseStep) {
    this.channels = channels;
    this.settings = settings;
    this.phaseStep = phaseStep;
    precoderStep = new PrecoderStep(channels);
    cascade = new CascadedChannel(channels);
    wave = cascade.wave(channels.users());
    reception = new ReceivedSignals(channels);
    auxiliaries = new AuxiliaryVariables(channels);
    beams = new ComplexMatrix(channels.users(), channels.antennas());
  }

  Configuration solve(InitialPoint start, Task task) {
    begin(start);
    ConvergenceTrace trace = new ConvergenceTrace(settings, task);
    while (trace.goesOn(reception.sumRate())) {
      for (int part = 0; part < parts(); part++) {
        update(part, task);
      }
    }
    return configuration().withTrace(trace.values(), trace.reason());
  }

  void begin(InitialPoint start) {
    cascade.setAngles(start.angles());
    beams.copyFrom(Precoders.first(settings.firstPrecoder(), channels, cascade.effective()));
    reception.update(cascade.effective(), beams);
  }

  /** The updates in one iteration: α, the precoder, and each surface. */
  int parts() {
    return 2 + channels.surfaces();
  }

  /** The parts must be taken in order. */
  void update(int part, Task task) {
    if (part == 0) {
      auxiliaries.updateWeights(reception);
      return;
    }
    auxiliaries.updateReceivers(reception);
    if (part == 1) {
      precoderStep.update(cascade.effective(), auxiliaries, beams);
      reception.update(cascade.effective(), beams);
      return;
    }
    // U_l depends on later surfaces alone, which have not changed since the last refresh.
    int l = part - 2;
    phaseStep.update(
        new PhaseStep.Turn(
            l,
            cascade.onward(l),
            wave.arriveAt(l, beams),
            auxiliaries,
            cascade.reflection(l),
            reception.amplitudes()),
        task);
    if (part == parts() - 1) {
      cascade.refresh();
      reception.update(cascade.effective(), beams);
    }
  }

  /** The present state, after any part. */
  Configuration configuration() {
    return Configuration.of(channels, cascade.angles()).withPrecoders(List.of(beams.transposed()));
  }
}
