package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelSet;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Control;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.Item;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.Zone;
import org.risplanner.task.Task;

class SeveralBaseStationsTest {
  /** Three cells, of which the last is half a channel apart, and a small panel among them. */
  private static final Plan THREE =
      PlanFiles.parse(
          """
      {"model": "site", "frequencyHz": 5.18e9, "bandwidthHz": 20e6, "noiseDbm": -80, "realizations": 2, "solver": {"starts": 2},
       "baseStation": {"position": [0, 0, 2], "antennas": 2, "powerDbm": 14},
       "otherBaseStations": [{"position": [20, 0, 2], "antennas": 3, "powerDbm": 10, "azimuthDeg": 90},
                             {"position": [10, 15, 2], "antennas": 1, "powerDbm": 17, "frequencyHz": 5.19e9}],
       "surfaces": [{"position": [10, -3, 2], "columns": 4, "rows": 3, "pitch": 0.2, "azimuthDeg": 90}],
       "users": [{"position": [3, 1, 1]}, {"position": [5, -2, 1]}, {"position": [17, -1, 1]}, {"position": [10, 11, 1]}],
       "clusters": [{"center": [11, 3, 1], "radius": 4, "users": 1}]}
      """);

  static Stream<Arguments> settings() {
    return Stream.of(
        Arguments.of(Objective.SUM_RATE, Control.PER_DRAW, Throughput.SHANNON, 0, 1),
        Arguments.of(Objective.SUM_RATE, Control.PER_DRAW, Throughput.WIFI, 1, 2),
        Arguments.of(Objective.PROPORTIONAL, Control.PER_DRAW, Throughput.PRACTICAL, 0, 2),
        Arguments.of(Objective.MAX_MIN, Control.PER_DRAW, Throughput.SHANNON, 2, 1),
        Arguments.of(Objective.MAX_MIN, Control.FIXED, Throughput.WIFI, 0, 1),
        Arguments.of(Objective.SUM_RATE, Control.CODEBOOK, Throughput.PRACTICAL, 1, 2));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void moreCooperationNeverGivesLessAndEachBaseStationKeepsItsLimit(
      Objective objective, Control control, Throughput throughput, int bits, int subcarriers) {
    Plan plan =
        THREE
            .withLayout(layout -> Edits.setBits(layout, bits))
            .withRadio(radio -> radio.withSubcarriers(subcarriers))
            .withSolver(
                solver ->
                    solver
                        .withObjective(objective)
                        .withControl(control)
                        .withCodebookSize(2)
                        .withThroughput(throughput)
                        .withIterations(40));
    List<Double> values = new ArrayList<>();
    for (Cooperation cooperation : Cooperation.values()) {
      Plan each = plan.withSolver(solver -> solver.withCooperation(cooperation));
      values.add(
          Simulation.of(each, Fidelity.of(each).draft(6))
              .solve(Task.on(2), solution -> checkPowers(each, solution))
              .averages()
              .objective()
              .mean());
    }
    assertThat(values).isSorted();
    assertThat(values.get(2)).isGreaterThan(1.01 * values.get(0));
  }

  private static void checkPowers(Plan plan, Solution solution) {
    Rates rates = solution.rates();
    assertThat(IntStream.range(0, rates.turns()).mapToDouble(solution::timeShare).sum())
        .isCloseTo(1, within(1e-7));
    for (int resource = 0; resource < rates.turns() * rates.subcarriers(); resource++) {
      ComplexMatrix precoder =
          solution.precoder(resource / rates.subcarriers(), resource % rates.subcarriers());
      for (int b = 0, first = 0; b < 3; first += plan.layout().baseStations().get(b++).antennas()) {
        BaseStation station = plan.layout().baseStations().get(b);
        ComplexMatrix own = precoder.slice(first, station.antennas()).transposed();
        assertThat(own.power())
            .isLessThanOrEqualTo(Decibels.dbmToWatts(station.powerDbm()) * (1 + 1e-9));
        for (int k = 0; k < rates.users(); k++) {
          int server = rates.serving().get(k);
          if (server != b
              && !(plan.solver().cooperation() == Cooperation.JOINT && server < 2 && b < 2)) {
            assertThat(own.rowPower(k)).isZero();
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "0, 2", "1, 2"})
  void aBaseStationThatIsOffIsTheSameAsNone(int index, int count) {
    Plan zoned =
        Edits.addZone(THREE, Zone.rectangle(new Vec3(0, -2, 0), new Vec3(20, 12, 0)))
            .withSolver(
                solver ->
                    solver
                        .withControl(Control.FIXED)
                        .withObjective(Objective.COVERAGE)
                        .withIterations(10));
    Plan off = zoned;
    Plan none = zoned;
    for (int i = 0; i < count; i++) {
      int place = index + i;
      off =
          off.withLayout(
              layout -> layout.withBaseStation(place, station -> station.withEnabled(false)));
      none = none.withLayout(layout -> Edits.delete(layout, Item.baseStation(index)));
    }
    Task task = Task.on(2);
    assertThat(Simulation.of(off).averages(task).sumRates())
        .containsExactly(Simulation.of(none).averages(task).sumRates());
    assertThat(Simulation.of(off).zones(task).marginDb())
        .isEqualTo(Simulation.of(none).zones(task).marginDb())
        .isNotEqualTo(Simulation.of(zoned).zones(task).marginDb());
    assertThat(Simulation.of(off).evaluate(task).first().solution().rates().serving())
        .doesNotContain(index);
    assertThat(new CoverageArea(off).area()).isEqualTo(new CoverageArea(none).area());
    assertThat(PlanFiles.parse(PlanFiles.print(off))).isEqualTo(off);
  }

  @Test
  void withoutCooperationAPrecoderTakesNoNoticeOfOtherCellsUsers() {
    Plan bare =
        THREE.withoutSurfaces().orElseThrow().withLayout(layout -> layout.withClusters(List.of()));
    Function<Plan, ComplexMatrix> first =
        plan -> Evaluator.evaluate(plan, 1).first().solution().precoder().slice(0, 2);
    ComplexMatrix before = first.apply(bare);
    ComplexMatrix after =
        first.apply(
            bare.withLayout(layout -> Edits.move(layout, Item.user(2), new Vec3(14, 1, 1))));
    assertThat(after.real(0)).containsExactly(before.real(0));
    assertThat(after.power()).isCloseTo(Decibels.dbmToWatts(14), withinPercentage(1e-6));
  }

  @Test
  void aUserGoesToTheBaseStationThatTheInstalledSettingBringsIt() {
    // A wall shields the user from the first base station, whose signal a large panel can bring
    // round it.
    Plan plan =
        PlanFiles.parse(
            """
        {"model": "site", "frequencyHz": 5.18e9, "ricianFactor": "infinite", "realizations": 1,
         "baseStation": {"position": [0, 0, 2], "antennas": 1, "powerDbm": 20},
         "otherBaseStations": [{"position": [20, -5, 2], "antennas": 1, "powerDbm": 10, "frequencyHz": 5.5e9}],
         "walls": [{"from": [2, -3], "to": [2, 0.5], "material": "metal"}],
         "surfaces": [{"position": [2, 3, 2], "columns": 16, "rows": 16, "azimuthDeg": -90}],
         "users": [{"position": [7, 0, 2]}]}
        """);
    double[] random = DoubleStream.generate(RandomStream.of(1)::angle).limit(256).toArray();
    Plan scattering =
        plan.withSolver(
            solver -> solver.withPhases(new GivenPhases("random", List.of(random), false)));
    List<Integer> servers = new ArrayList<>();
    for (Plan each : List.of(plan, scattering, plan.withoutSurfaces().orElseThrow())) {
      Rates rates = Evaluator.evaluate(each, 1).first().solution().rates();
      Signal signal =
          Simulation.of(each)
              .field(Task.on(1))
              .forAntenna(each.layout().users().get(0))
              .get()
              .apply(new Vec3(7, 0, 2));
      assertThat(signal.server()).isEqualTo(rates.serving().get(0));
      assertThat(signal.sinrDb()).isCloseTo(Decibels.of(rates.sinr(0)), within(0.05));
      servers.add(signal.server());
    }
    assertThat(servers).containsExactly(0, 1, 1);
    assertThat(ChannelSet.of(plan).realization(0).cells().serving()).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"0, 8, -1, 3", "6, 4, 15, 40"})
  void aPanelThatIsAimedForTheServerAlsoFocusesWhatComesFromItsDirection(
      double x, double y, double leastDb, double mostDb) {
    Plan plan =
        PlanFiles.parse(
            """
  {"model": "site", "links": "singleBounce", "frequencyHz": 5e9, "ricianFactor": "infinite",
   "baseStation": {"position": [0, 7, 2], "antennas": 1}, "otherBaseStations": [{"position": [%s, %s, 2], "antennas": 1}],
   "surfaces": [{"position": [0, 0, 2], "columns": 12, "rows": 12, "azimuthDeg": 90}], "users": [{"position": [-5, 5, 2]}]}
  """
                .formatted(x, y));
    // In line, the two differ only by their distances: 1.2 dB.
    assertThat(
            SignalField.installed(plan, List.of())
                .forAntenna(plan.layout().users().get(0))
                .get()
                .apply(new Vec3(-5, 5, 2))
                .sinrDb())
        .isBetween(leastDb, mostDb);
  }
}
