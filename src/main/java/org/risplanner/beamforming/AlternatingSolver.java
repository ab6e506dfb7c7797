package org.risplanner.beamforming;

import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;

/** Algorithm 1 of the article: α, then the precoder, then each surface in turn. */
final class AlternatingSolver implements Solver {
  private final Channels channels;
  private final SolverSettings settings;
  private final PhaseStep phaseStep;
  private final PrecoderStep precoderStep;
  private final Cascade cascade;
  private final Cascade.Wave wave;
  private final Reception reception;
  private final Auxiliaries auxiliaries;

  AlternatingSolver(Channels channels, SolverSettings settings, PhaseStep phaseStep) {
    this.channels = channels;
    this.settings = settings;
    this.phaseStep = phaseStep;
    precoderStep = new PrecoderStep(channels);
    cascade = new Cascade(channels);
    wave = cascade.wave(channels.users());
    reception = new Reception(channels);
    auxiliaries = new Auxiliaries(channels);
  }

  @Override
  public Solution solve(Start start, Cancellation cancellation) {
    cascade.setAngles(start.angles());
    ComplexMatrix beams = Precoders.first(settings.firstPrecoder(), channels, cascade.effective());
    reception.update(cascade.effective(), beams);
    Trace trace = new Trace(settings, cancellation);
    while (trace.goesOn(reception.sumRate())) {
      iterate(beams, cancellation);
    }
    double[] amplitudes =
        IntStream.range(0, channels.users())
            .mapToDouble(k -> Math.sqrt(beams.rowPower(k)))
            .toArray();
    Start end = new Start(cascade.angles(), amplitudes);
    return new Solution(
        channels,
        new Utility(Objective.SUM_RATE, channels),
        end,
        cascade.effective(),
        beams,
        trace.values(),
        trace.reason());
  }

  private void iterate(ComplexMatrix beams, Cancellation cancellation) {
    auxiliaries.updateWeights(reception);
    auxiliaries.updateReceivers(reception);
    precoderStep.update(cascade.effective(), auxiliaries, beams);
    reception.update(cascade.effective(), beams);
    for (int l = 0; l < channels.surfaces(); l++) {
      // U_l depends on later surfaces alone, which have not changed since the last refresh.
      auxiliaries.updateReceivers(reception);
      phaseStep.update(
          new PhaseStep.Task(
              l,
              cascade.onward(l),
              wave.arriveAt(l, beams),
              auxiliaries,
              cascade.reflection(l),
              reception.amplitudes()),
          cancellation);
    }
    cascade.refresh();
    reception.update(cascade.effective(), beams);
  }
}
