package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.risplanner.ReleasedPlans;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.advisor.text.SurfaceBenefit;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Link;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.User;
import org.risplanner.report.text.VerdictText;
import org.risplanner.task.Task;

/** The alternatives without surfaces, and the verdict made from them. */
class VerdictTest {
  private static final Plan CORNER =
      ReleasedPlans.named("l-corridor")
          .withLayout(
              layout ->
                  Allocation.setTotal(layout, 256)
                      .withUsers(List.of(User.at(new Vec3(14.5, 11, 1.2))))
                      .withClusters(List.of()))
          .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY));

  @Test
  void theVerdictAndTheCostsFollowTheNumbers() {
    Plan plan = CORNER.withAttachments(old -> old.withPrices(new Prices(100, 2, 30, 400, 5000)));
    Evaluation result = Evaluator.evaluate(plan, 2);
    Task task = Task.on(2);
    PlanComparison comparison = PlanComparison.of(plan, task);
    assertThat(comparison.entries())
        .map(entry -> entry.cost(plan))
        .containsExactly(612.0, 0.0, 612.0, 30.0, 400.0, 5000.0);
    PlanComparison.Entry moved =
        comparison.entry(PlanComparison.Role.MOVED_BASE_STATION).orElseThrow();
    assertThat(moved.equipment().baseStation().position().distanceTo(new Vec3(14.5, 11, 1.2)))
        .isBetween(2.0, 2.4);
    // Aimed in the far field, a plate is as good as a panel of its size.
    assertThat(comparison.entry(PlanComparison.Role.METAL_PLATE).orElseThrow().sumRate().mean())
        .isGreaterThan(result.averages().sumRate().mean() - 0.1);
    Verdict verdict = Verdict.of(plan, task);
    double snr = result.first().solution().rates().sinr(0);
    assertThat(verdict.range().least())
        .isCloseTo(Rates.fromSinr(snr / Math.sqrt(10)), within(0.05));
    assertThat(verdict.range().most()).isCloseTo(Rates.fromSinr(snr), within(0.05));
    String text = VerdictText.of(verdict, plan);
    assertThat(text)
        .startsWith(
            "Surfaces help here: with phases that follow the fading, one frequency and Shannon's limit, they take the sum rate from 0.0 to")
        .contains("A metal plate would do as well (", "it costs 30, and the surfaces 612")
        .containsSubsequence("A second base station at (1", "would do better", "A metal plate")
        .containsSubsequence("Moving the base station to (1", "would do better", "A metal plate");
    assertThat(VerdictText.of(Verdict.of(plan, Task.on(1)), plan)).isEqualTo(text);
  }

  @Test
  void aSurfaceThatAddsNothingIsNotWorthIt() {
    Plan open =
        CORNER
            .withLayout(layout -> layout.withWalls(List.of()))
            .withSolver(solver -> solver.withThroughput(Throughput.PRACTICAL))
            .withBaseStation(station -> station.withPowerDbm(50));
    assertThat(VerdictText.of(Verdict.brief(open, Task.on(1)), open))
        .startsWith("Surfaces are not worth it here")
        .endsWith("from 598.0 to 598.0 Mbit/s.");
  }

  /** Two users of one antenna under a fair objective, with these SNRs in each realization. */
  private static Verdict.Side side(double[]... snrs) {
    SolverSettings fair = SolverSettings.DEFAULT.withObjective(Objective.PROPORTIONAL);
    return new Verdict.Side(
        Averages.of(
            Stream.of(snrs)
                .map(
                    snr -> {
                      ComplexMatrix direct = new ComplexMatrix(2, 2);
                      IntStream.range(0, 2).forEach(k -> direct.set(k, k, Math.sqrt(snr[k]), 0));
                      return Beamformer.solve(
                              Problem.of(
                                  Channels.builder(2, 2)
                                      .powers(1, 1)
                                      .link(new Link(Link.BASE_STATION, Link.USERS), direct)
                                      .build(),
                                  fair,
                                  1,
                                  0),
                              Task.on(1))
                          .rates();
                    })
                .toList()),
        new ZoneCheck(List.of()));
  }

  private static String opening(Verdict.Side with, Verdict.Side without) {
    Plan plan =
        CORNER
            .withRadio(radio -> radio.withRicianFactor(1))
            .withSolver(solver -> solver.withObjective(Objective.PROPORTIONAL));
    return VerdictText.of(
            new Verdict(
                with,
                without,
                SurfaceBenefit.of(plan, with.rates(), Optional.of(without.rates())),
                0,
                null,
                null),
            plan)
        .replaceAll("[:,].*", "");
  }

  @Test
  void oneUnservedUserInOneRealizationDoesNotReverseIt() {
    double[] strong = {100, 100};
    double[] weak = {10, 10};
    assertThat(
            opening(
                side(
                    strong,
                    strong,
                    strong,
                    strong,
                    strong,
                    strong,
                    strong,
                    new double[] {100, 1e-3}),
                side(weak, weak, weak, weak, weak, weak, weak, weak)))
        .isEqualTo("Surfaces help here");
  }

  @Test
  void aFewScatteredRealizationsSettleNothing() {
    double[] weak = {10, 10};
    Verdict.Side without = side(weak, weak, weak);
    assertThat(opening(side(new double[] {900, 900}), side(weak)))
        .startsWith("It is not yet known");
    assertThat(opening(side(new double[] {900, 900}, new double[] {8, 8}, weak), without))
        .isEqualTo("It is not yet known whether surfaces help here");
    assertThat(opening(side(new double[] {25, 25}, new double[] {4, 4}, weak), without))
        .isEqualTo("It is not yet known whether surfaces help here");
  }
}
