package org.risplanner.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.zones.CoverageTraining;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.StrongestRoutes;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

/**
 * The realizations on which a plan's fixed setting or codebook is chosen. None of them is ever
 * scored.
 */
record TrainingSet(Plan plan, TraceAccuracy accuracy, int count) {
  /** Beyond the number of any realization that is scored. */
  static final int FIRST = 2_000_000;

  private static final int MOST = 512;
  private static final int FEWEST = 8;

  /** The coefficients of a whole set (130 MB), and the same times the users. */
  private static final long MOST_COEFFICIENTS = 8_000_000;

  private static final long MOST_WORK = 30_000_000;

  /** A cluster's users are traced anew in each realization. */
  private static final int MOST_TRACED = 1500;

  /**
   * The subcarriers taken from each realization under a fair objective, which needs a user's mean
   * over the band.
   */
  private static final int FAIR_SUBCARRIERS = 4;

  private static final int MOST_ITERATIONS = 40;
  private static final double LEAST_TOLERANCE = 1e-5;

  /**
   * As many as the plan's size allows, or a draft of {@link Fidelity#training}. They are the true
   * channels: only the precoder rests on estimates.
   */
  static TrainingSet of(Plan given, int mostForDraft) {
    Plan plan =
        given
            .withRadio(radio -> radio.withEstimationError(0))
            .withSolver(solver -> solver.withTargetRate(0));
    long each = plan.storedCoefficients() * subcarriersEach(plan);
    long traced =
        !plan.model().isTraced()
            ? 0
            : ((long) BaseStations.on(plan.layout()).size() + plan.layout().surfaces().size())
                * (plan.layout().userCount() - plan.layout().users().size());
    long affordable =
        Math.min(
            Math.min(MOST_COEFFICIENTS / each, MOST_WORK / (each * plan.layout().userCount())),
            MOST_TRACED / Math.max(1, traced));
    int count =
        (int)
            Math.max(
                Math.min(FEWEST, Math.max(2, 4 * MOST_COEFFICIENTS / each)),
                Math.min(MOST, affordable));
    return new TrainingSet(
        plan.withSampling(sampling -> sampling.withRealizations(0)),
        mostForDraft > 0 ? TraceAccuracy.DRAFT : TraceAccuracy.FULL,
        mostForDraft > 0 ? Math.min(mostForDraft, count) : count);
  }

  private static int subcarriersEach(Plan plan) {
    return !plan.solver().objective().isFair()
        ? 1
        : Math.min(FAIR_SUBCARRIERS, plan.radio().subcarriers());
  }

  /**
   * With few starts and iterations: fitting the set more closely would not help other realizations.
   * A plan with nothing random has just one to fit.
   */
  Codebook train(ChannelGenerator model, @Nullable Solution previous, Task task) {
    if (CoverageTraining.applies(plan)) {
      return CoverageTraining.train(
          plan,
          model,
          accuracy != TraceAccuracy.FULL,
          previous == null ? List.of() : previous.storedSettings(),
          task);
    }
    if (!plan.isRandom()) {
      return Codebook.of(
          Beamformer.solve(
              Problem.of(model.acrossBand(plan, 0), plan.solver(), plan.sampling().seed(), 0)
                  .resuming(previous),
              task));
    }
    List<Channels> set = new ArrayList<>();
    for (int i = 0; i < count && (i < FEWEST / 2 || !task.stopped()); i++) {
      set.add(realization(model, i));
    }
    SolverSettings solver = plan.solver();
    long work =
        plan.storedCoefficients() * plan.layout().userCount() * count * subcarriersEach(plan);
    return Beamformer.train(
        Problem.ofTraining(
                set,
                solver
                    .withStarts(
                        accuracy == TraceAccuracy.FULL
                            ? (int)
                                Math.max(
                                    1, Math.min(Math.min(3, solver.starts()), 3 * MOST_WORK / work))
                            : 1)
                    .withIterations(
                        Math.min(
                            solver.iterations(),
                            MOST_ITERATIONS * (solver.objective() == Objective.MAX_MIN ? 2 : 1)))
                    .withTolerance(Math.max(solver.tolerance(), LEAST_TOLERANCE)),
                plan.sampling().seed())
            .resuming(previous),
        task);
  }

  /** The subcarriers take turns, so that the set covers the band evenly at the cost of few. */
  private Channels realization(ChannelGenerator model, int index) {
    int all = plan.radio().subcarriers();
    int each = subcarriersEach(plan);
    double turn = (index * 0.618_033_988_75) % 1;
    List<Channels> band =
        model.channels(
            Network.of(plan, FIRST + index, new StrongestRoutes(TraceAccuracy.DRAFT)),
            IntStream.range(0, each).mapToObj(c -> (int) ((c + turn) * all / each)).toList());
    return band.size() == 1 ? band.get(0) : band.get(0).withSubcarriers(band);
  }
}
