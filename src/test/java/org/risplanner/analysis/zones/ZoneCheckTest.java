package org.risplanner.analysis.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.advisor.search.PlacementSearch;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.network.UserPlacement;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Complex;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Model;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Task;

class ZoneCheckTest {
  private static final List<Vec3> HALL = Zone.rectangle(new Vec3(2, 4, 0), new Vec3(8, 10, 0));

  /**
   * One panel in open space, for which an independent model finds 95.8 % with one setting, and 23 %
   * with a beam for the middle.
   */
  static Plan hall() {
    return PlanFiles.parse(
        """
    {"format": 1, "model": "site", "links": "chain", "frequencyHz": 28e9, "noiseDbm": -87, "ricianFactor": "infinite",
     "solver": {"control": "fixed", "objective": "coverage"},
     "baseStation": {"position": [-4, 5, 2.5], "antennas": 1, "powerDbm": 40, "gainDbi": 0},
     "surfaces": [{"position": [0, 0, 2.4], "columns": 32, "rows": 32, "azimuthDeg": 90}],
     "zones": [{"name": "Hall", "outline": [[2, 4], [8, 4], [8, 10], [2, 10]], "sinrDb": 22, "share": 0.9, "gainDbi": 0}]}""");
  }

  private static ZoneCheck check(Plan plan) {
    return Simulation.of(plan).zones(Task.on(2));
  }

  /** The sum over the elements, with nothing of the planner's channels. */
  private static double naiveSinrDb(double[] phases, Vec3 point) {
    double wavelength = 299_792_458 / 28e9;
    Vec3 station = new Vec3(-4, 5, 2.5);
    Complex sum = Complex.ZERO;
    for (int n = 0; n < phases.length; n++) {
      Vec3 element =
          new Vec3(
              -(n % 32 - 15.5) * wavelength / 2,
              0,
              2.4 - (Math.floorDiv(n, 32) - 15.5) * wavelength / 2);
      double amplitude = 1;
      double length = 0;
      for (Vec3 end : List.of(station, point)) {
        double distance = end.distanceTo(element);
        amplitude *=
            Math.sqrt(Math.PI * end.y() / distance) * wavelength / (4 * Math.PI * distance);
        length += distance;
      }
      sum = sum.plus(Complex.polar(amplitude, phases[n] - 2 * Math.PI * length / wavelength));
    }
    return 40 + 87 + Decibels.of(sum.power());
  }

  @ParameterizedTest
  @CsvSource({"0, 0.93", "2, 0.75", "1, 0.2"})
  void oneSettingCoversTheHallAndANaiveModelAgreesOnAGrid(int bits, double least) {
    Plan plan = hall().withLayout(layout -> Edits.setBits(layout, bits));
    Task task = Task.on(2);
    double[] phases = Simulation.of(plan).storedSettings(task).get(0).phases(0);
    double naive =
        IntStream.range(0, 2500)
            .mapToDouble(
                i ->
                    naiveSinrDb(
                                phases,
                                new Vec3(
                                    2.06 + 0.12 * (i % 50),
                                    4.06 + 0.12 * Math.floorDiv(i, 50),
                                    1.2))
                            >= 22
                        ? 1
                        : 0)
            .average()
            .orElseThrow();
    assertThat(Simulation.of(plan).zones(task).share())
        .isGreaterThan(least)
        .isCloseTo(naive, within(0.02));
    assertThat(Simulation.of(plan).zonesWithoutSurfaces(task).share()).isZero();
  }

  @Test
  void aBeamForTheMiddleCoversAQuarterThoughTheBoundCoversAll() {
    Plan plan =
        hall()
            .withSolver(solver -> solver.withObjective(Objective.SUM_RATE))
            .withLayout(
                layout ->
                    layout
                        .withUsers(List.of(User.at(new Vec3(5, 7, 1.2))))
                        .withZone(0, zone -> zone.withUsers(0)));
    assertThat(check(plan).share()).isCloseTo(0.23, within(0.04));
    assertThat(check(plan.withSolver(solver -> solver.withControl(Control.PER_DRAW))).share())
        .isEqualTo(1);
  }

  @Test
  void aCodebookCoversMoreThanOneSettingAndEachOfItsSettingsServesSomewhere() {
    Plan one =
        hall()
            .withLayout(
                layout -> layout.withZone(0, zone -> zone.withRequirement(Requirement.ofSinr(25))));
    Plan four = one.withSolver(solver -> solver.withControl(Control.CODEBOOK).withCodebookSize(4));
    Task task = Task.on(2);
    assertThat(Simulation.of(four).zones(task).share()).isGreaterThan(check(one).share() + 0.15);
    Coverage settings =
        Coverage.ofInstalled(four, CoverageQuantity.SETTING, Simulation.of(four).field(task));
    assertThat(new ZoneArea(four.layout(), 0).spread(40, 0).stream().map(settings::at).distinct())
        .containsExactlyInAnyOrder(1.0, 2.0, 3.0, 4.0);
  }

  @Test
  void noScoredPointIsTrainedOn() {
    List<Vec3> scored =
        ZoneSamples.of(hall(), ZoneCheck.POINTS, ZoneSamples.SCORING).get(0).points();
    List<Vec3> trained =
        ZoneSamples.of(hall(), 2 * ZoneCheck.POINTS, ZoneSamples.TRAINING).get(0).points();
    assertThat(scored)
        .hasSize(ZoneCheck.POINTS)
        .allMatch(point -> trained.stream().allMatch(other -> other.distanceTo(point) > 1e-3));
  }

  @Test
  void anExcludedZoneIsAHoleForTheAreaAndTheUsers() {
    Zone lift =
        Zone.of("Lift", Zone.rectangle(new Vec3(2, 4, 0), new Vec3(5, 10, 0)), Requirement.DEFAULT)
            .withExcluded(true);
    Plan plan = hall().withLayout(layout -> layout.withZones(List.of(layout.zones().get(0), lift)));
    assertThat(ZoneSamples.of(plan, 100, ZoneSamples.SCORING))
        .singleElement()
        .satisfies(
            zone -> {
              assertThat(zone.squareMetres()).isCloseTo(18, within(1e-9));
              assertThat(zone.points()).allMatch(point -> point.x() >= 5);
            });
    assertThat(
            IntStream.range(0, 400)
                .mapToDouble(r -> UserPlacement.users(plan, r).get(0).position().x())
                .summaryStatistics())
        .satisfies(
            xs -> {
              assertThat(xs.getMin()).isGreaterThanOrEqualTo(5);
              assertThat(xs.getAverage()).isCloseTo(6.5, within(0.15));
            });
    assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(HALL.subList(0, 2), "has no area"),
        Arguments.of(List.of(HALL.get(0), HALL.get(2), HALL.get(1), HALL.get(3)), "crosses itself"),
        Arguments.of(
            HALL.stream().map(corner -> corner.plus(new Vec3(900, 0, 0))).toList(),
            "lies outside the site"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyZoneIsNamedFailsAndIsKept(List<Vec3> outline, String cause) {
    Plan plan =
        Examples.named("l-corridor")
            .withModel(Model.SITE)
            .withSampling(sampling -> sampling.withRealizations(1))
            .withSolver(
                solver -> solver.withObjective(Objective.COVERAGE).withControl(Control.PER_DRAW))
            .withLayout(
                layout -> layout.withZones(List.of(Zone.of("Ward", outline, Requirement.DEFAULT))));
    assertThat(check(plan).passes()).isFalse();
    assertThat(Evaluator.evaluate(plan, 1).first().warnings())
        .anyMatch(warning -> warning.startsWith("The zone Ward " + cause));
    assertThat(PlanFiles.parse(PlanFiles.print(plan)).layout().zones())
        .isEqualTo(plan.layout().zones());
  }

  @Test
  void twoSurfacesGiveTheZCorridorAHundredMegabits() {
    Plan plan =
        Examples.named("z-corridor")
            .withSolver(solver -> solver.withObjective(Objective.COVERAGE))
            .withLayout(
                layout -> layout.withZones(Examples.first().layout().zones().subList(0, 1)));
    assertThat(check(plan).share()).isGreaterThanOrEqualTo(0.97);
  }

  @Test
  void theFirstExamplePassesWithItsTwoPanelsAndFailsWithNoneOrTheBestSingleOne() {
    Plan plan = Examples.first();
    Task task = Task.on(2);
    assertThat(plan.layout().userCount()).isGreaterThan(2);
    assertThat(plan.layout().surfaces())
        .hasSize(2)
        .allMatch(panel -> panel.hardware().bits() > 0 && panel.hardware().lossDb() > 0);
    assertThat(Simulation.of(plan).zones(task).passes()).isTrue();
    assertThat(Simulation.of(plan).zonesWithoutSurfaces(task).zones().get(0).share())
        .isLessThan(0.05);
    assertThat(
            Simulation.of(PlacementSearch.bestSingle(plan, task).orElseThrow())
                .zones(task)
                .passes())
        .isFalse();
  }

  @Test
  void aPreviewWithNoTimeLeftStillHasAWidenedBeam() {
    Plan plan = hall();
    Codebook hurried =
        CoverageTraining.train(
            plan, new ChannelGenerator(), true, List.of(), Task.on(1).stoppedBy(() -> true));
    assertThat(
            ZoneCheck.of(
                    plan,
                    SignalField.installed(plan, hurried.settings()),
                    ZoneCheck.POINTS,
                    Task.on(2))
                .share())
        .isGreaterThan(0.4);
  }

  @Test
  void theFieldOfADragIsCloseToTheFinalOneAndDoesNotDependOnWhatIsCached() {
    Plan plan = Examples.first();
    List<Configuration> stored = Simulation.of(plan).storedSettings(Task.on(2));
    SignalField full = SignalField.installed(plan, stored);
    List<Vec3> points = new ZoneArea(plan.layout(), 0).spread(40, 5);
    Function<SignalField, double[]> read =
        field ->
            points.stream()
                .map(field.forAntenna(User.at(Vec3.ZERO)).get())
                .mapToDouble(Signal::sinrDb)
                .toArray();
    double[] rough =
        read.apply(
            SignalField.previewed(plan, stored, new ChannelGenerator(TraceAccuracy.PREVIEW)));
    double[] exact = read.apply(full);
    assertThat(
            Math.sqrt(
                IntStream.range(0, rough.length)
                    .mapToDouble(i -> Math.pow(rough[i] - exact[i], 2))
                    .average()
                    .orElseThrow()))
        .isLessThan(1.5);
    assertThat(
            read.apply(
                SignalField.previewed(plan, stored, new ChannelGenerator(TraceAccuracy.PREVIEW))))
        .containsExactly(rough);
  }
}
