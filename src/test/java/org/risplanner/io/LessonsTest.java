package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.advisor.Optimiser;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.analysis.teaching.LessonCheckResult;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.math.Decibels;
import org.risplanner.math.SpectralNorm;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Item;
import org.risplanner.plan.Method;
import org.risplanner.plan.Model;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Rules;
import org.risplanner.plan.SiteEdits;
import org.risplanner.task.Task;

/** Each number and claim in the lessons' text. */
@Tag("long")
class LessonsTest {
  private static Plan set(Plan plan, String name, double value) {
    return Parameters.named(plan, name).set(plan, value);
  }

  private static Averages solved(Plan plan) {
    return Evaluator.evaluate(plan, 2).averages();
  }

  private static double sinr(Plan plan) {
    return solved(plan).userSinrDb(0);
  }

  private static Plan answered(Plan plan) {
    return plan.attachments().lesson().answered(plan);
  }

  private static Solution algorithmOne(Plan plan) {
    return Evaluator.evaluate(plan.withSolver(solver -> solver.withMethod(Method.FP)), 1)
        .first()
        .solution();
  }

  private static List<LessonCheckResult> marks(Plan plan) {
    Evaluation result = Evaluator.evaluate(plan, 2);
    Evaluation live =
        new Evaluation(
            plan,
            result.stage(),
            result.first(),
            plan.layout().walls().isEmpty() && !BaseStations.several(plan.layout())
                ? algorithmOne(plan)
                : null,
            result.averages(),
            0);
    ZoneCheck zones = Simulation.of(plan).zones(Task.on(2));
    return plan.attachments().lesson().checks().stream()
        .map(check -> LessonCheckResult.of(check, live, zones))
        .toList();
  }

  static List<String> names() {
    return BuiltInLessons.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void aLessonStartsUndoneIsDoneByItsAnswerAndSurvivesSaving(String name) {
    Plan plan = BuiltInLessons.named(name);
    assertThat(marks(plan))
        .allMatch(mark -> mark.problem().isEmpty())
        .anyMatch(mark -> !mark.holds());
    assertThat(marks(answered(plan))).allMatch(LessonCheckResult::holds);
    assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
  }

  @Test
  void twiceTheElementsGiveSixDecibels() {
    Plan plan = BuiltInLessons.named("square-law");
    assertThat(sinr(answered(plan)) - sinr(plan)).isCloseTo(6.02, within(0.01));
    assertThat(solved(answered(plan)).userRate(0) - solved(plan).userRate(0))
        .isCloseTo(2, within(0.02));
    assertThat(sinr(plan)).isCloseTo(threshold(plan) - 6, within(0.1));
  }

  @Test
  void theMiddleIsWorstAndEitherEndFiveDecibelsBetter() {
    Plan plan = BuiltInLessons.named("middle");
    double middle = sinr(plan);
    IntStream.rangeClosed(0, 20)
        .forEach(
            x ->
                assertThat(sinr(set(plan, "surfaces[0].x", x)) - middle)
                    .isGreaterThanOrEqualTo(0)
                    .isCloseTo(
                        Decibels.of(109.0 * 109 / (x * x + 9) / ((20 - x) * (20 - x) + 9)),
                        within(0.01)));
    assertThat(sinr(answered(plan)) - middle).isCloseTo(5, within(0.3));
    assertThat(middle).isCloseTo(threshold(plan) - 5, within(0.1));
  }

  @Test
  void twoHopsGrowAsTheFourthPowerAndCostTwentySevenDecibels() {
    Plan plan = BuiltInLessons.named("two-hops");
    double start = sinr(plan);
    assertThat(sinr(answered(plan)) - start).isCloseTo(11, within(0.2));
    assertThat(start).isCloseTo(threshold(plan) - 11, within(0.3));
    Plan straight = plan.withModel(Model.SITE);
    assertThat(sinr(answered(straight)) - sinr(straight)).isCloseTo(12, within(0.1));
    assertThat(
            Decibels.of(SpectralNorm.squared(new ChannelGenerator().channels(plan, 0).link(0, 1))))
        .isCloseTo(-27, within(0.3));
    IntStream.range(0, 2)
        .forEach(
            l ->
                assertThat(
                        solved(plan.withLayout(layout -> Edits.delete(layout, Item.surface(l))))
                            .userRate(0))
                    .isLessThan(0.3));
  }

  @Test
  void splittingLosesInTheOpenAndWinsInTheCorridor() {
    assertThat(solved(Examples.named("one-surface")).sumRate().mean()).isCloseTo(64, within(0.7));
    assertThat(solved(Examples.alongTheAxis("", 30, 1, 9)).sumRate().mean())
        .isCloseTo(58, within(1.0));
    Plan plan = BuiltInLessons.named("splitting");
    assertThat(
            Optimiser.optimise(
                    plan.withAttachments(
                        old -> old.withRules(Rules.USUAL.withFixing(Fixing.ANYWHERE))),
                    Task.on(2))
                .after()
                .mean())
        .isLessThan(1);
    assertThat(solved(answered(plan)).sumRate().mean()).isGreaterThan(6);
    assertThat(
            marks(Optimiser.optimise(SiteEdits.setSurfaceCount(plan, 2, true), Task.on(2)).plan()))
        .allMatch(LessonCheckResult::holds);
  }

  @Test
  void oneBitLosesFourDecibelsAndTwoBitsOne() {
    Plan plan = BuiltInLessons.named("one-bit");
    assertThat(sinr(plan) - sinr(set(plan, "bits", 1))).isCloseTo(3.9, within(0.2));
    assertThat(sinr(plan) - sinr(set(plan, "bits", 2))).isCloseTo(0.9, within(0.1));
    assertThat(sinr(set(set(plan, "bits", 1), "N", Math.rint(400 * Math.PI / 2))))
        .isCloseTo(sinr(plan), within(0.2))
        .isCloseTo(threshold(plan), within(0.4));
  }

  @Test
  void fairnessCostsSumRateUntilThereIsAThirdAntenna() {
    Plan plan = BuiltInLessons.named("fairness");
    Averages greedy = solved(plan);
    assertThat(IntStream.range(0, 3).filter(k -> greedy.userRate(k) < 0.001)).hasSize(1);
    assertThat(solved(answered(plan)).sumRate().mean()).isLessThan(greedy.sumRate().mean() / 2);
    assertThat(solved(set(answered(plan), "powerDbm", 60)).objective().mean()).isLessThan(1.6);
    assertThat(solved(set(answered(plan), "antennas", 3)).objective().mean()).isGreaterThan(5);
  }

  @Test
  void algorithmOneStallsAtHighPower() {
    Plan plan = BuiltInLessons.named("stall");
    double[] trace = algorithmOne(plan).trace();
    assertThat(trace).hasSize(301);
    assertThat(trace[300]).isLessThan(1.01 * trace[0]);
    assertThat(100 * trace[300] / solved(plan).sumRate().mean()).isCloseTo(91, within(0.5));
  }

  private static double threshold(Plan plan) {
    return plan.attachments().lesson().checks().stream()
        .filter(check -> check.value().equals("sinrDb"))
        .findFirst()
        .orElseThrow()
        .atLeast();
  }

  @Test
  void aFixedSettingCostsMuchOnAWideDiscAndLittleOnASmallOne() {
    Plan plan = BuiltInLessons.named("fixed-control");
    BiFunction<Plan, Control, Double> rate =
        (each, control) ->
            solved(each.withSolver(solver -> solver.withControl(control))).sumRate().mean();
    assertThat(rate.apply(plan, Control.PER_DRAW)).isCloseTo(13.2, within(0.05));
    assertThat(rate.apply(plan, Control.FIXED)).isCloseTo(8.7, within(0.1));
    assertThat(rate.apply(plan, Control.CODEBOOK)).isCloseTo(10.1, within(0.1));
    assertThat(rate.apply(answered(plan), Control.FIXED)).isCloseTo(13.3, within(0.05));
    assertThat(rate.apply(answered(plan), Control.PER_DRAW)).isCloseTo(13.7, within(0.05));
  }

  @Test
  void leavingReflectionsOutTriplesTheGainOfASurface() {
    Plan plan = BuiltInLessons.named("reflections");
    double[] rates =
        Stream.of(plan, answered(plan))
            .flatMap(each -> Stream.of(each.withoutSurfaces().orElseThrow(), each))
            .mapToDouble(each -> solved(each).sumRate().mean())
            .toArray();
    assertThat(rates).containsExactly(new double[] {1.1, 7.6, 7.7, 9.9}, within(0.06));
    assertThat((rates[1] - rates[0]) / (rates[3] - rates[2])).isCloseTo(3, within(0.1));
  }

  @Test
  void aBeamForAPointCoversTwoFifthsOfTheHallAndOneForTheHallAllOfIt() {
    Plan plan = BuiltInLessons.named("beam-or-room");
    assertThat(Simulation.of(plan).zones(Task.on(2)).share()).isCloseTo(0.39, within(0.02));
    assertThat(sinr(plan)).isCloseTo(40.5, within(0.2));
    assertThat(Simulation.of(answered(plan)).zones(Task.on(2)).share()).isGreaterThan(0.99);
    assertThat(sinr(answered(plan))).isCloseTo(27, within(2.0));
    assertThat(
            ZoneCheck.of(plan, SignalField.installed(plan, List.of()), ZoneCheck.POINTS, Task.on(2))
                .share())
        .isEqualTo(1);
  }

  @Test
  void atACellsEdgeThePanelCancelsTheOtherCell() {
    Plan plan = BuiltInLessons.named("cell-edge");
    assertThat(sinr(plan)).isCloseTo(3, within(0.2));
    assertThat(sinr(set(set(plan, "powerDbm", 30), "otherBaseStations[0].powerDbm", 30)))
        .isCloseTo(sinr(plan), within(0.01));
    LinkBudget before = LinkBudget.of(Evaluator.evaluate(plan, 2), Task.on(2));
    LinkBudget after = LinkBudget.of(Evaluator.evaluate(answered(plan), 2), Task.on(2));
    assertThat(before.receptions().get(0).signalDbm()).isGreaterThan(plan.radio().noiseDbm() + 40);
    assertThat(after.receptions().get(0).signalDbm() - before.receptions().get(0).signalDbm())
        .isBetween(0.0, 3.0);
    assertThat(after.receptions().get(0).sinrDb() - before.receptions().get(0).sinrDb())
        .isCloseTo(40, within(1.0));
    assertThat(after.interference())
        .hasSize(2)
        .allSatisfy(
            other -> {
              assertThat(other.reflectedDbm()).isCloseTo(other.directDbm(), within(0.1));
              assertThat(other.totalDbm()).isLessThan(other.directDbm() - 40);
            });
  }
}
