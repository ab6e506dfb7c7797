package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.analysis.coverage.Signal;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.beamforming.Rates;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Method;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Throughput;
import org.risplanner.plan.Zone;
import org.risplanner.task.Task;

/** Two base stations 60 m apart in free space, each with a user, against Friis' formula. */
class TwoCellsTest {
  private static final double HERTZ = 3.5e9;
  private static final double NOISE = Decibels.dbmToWatts(-90);
  private static final List<Vec3> USERS = List.of(new Vec3(10, 5, 2), new Vec3(45, -8, 2));

  private static Plan cells(
      String model, int antennas, double secondHertz, Cooperation cooperation) {
    return PlanFiles.parse(
        """
        {"model": "%s", "frequencyHz": 3.5e9, "bandwidthHz": 20e6, "noiseDbm": -90, "ricianFactor": "infinite",
         "userPowerDbm": 5, "realizations": 1, "solver": {"cooperation": "%s"}, "surfaces": [],
         "baseStation": {"position": [0, 0, 2], "antennas": %d, "powerDbm": 20, "gainDbi": 0},
         "otherBaseStations": [{"position": [60, 0, 2], "antennas": %3$d, "powerDbm": 17, "gainDbi": 0, "frequencyHz": %s}],
         "users": [{"position": [10, 5, 2], "gainDbi": 0}, {"position": [45, -8, 2], "gainDbi": 0}]}
        """
            .formatted(model, cooperation.key(), antennas, secondHertz));
  }

  /** What one antenna would bring with all of its base station's power, over the noise. */
  private static double snr(Plan plan, int station, Vec3 point) {
    BaseStation from = plan.layout().baseStations().get(station);
    double wavelength = 299_792_458 / (station == 0 ? HERTZ : from.frequencyHz());
    return Decibels.dbmToWatts(from.powerDbm())
        * Math.pow(wavelength / (4 * Math.PI * from.position().distanceTo(point)), 2)
        / NOISE;
  }

  private static Signal signal(Plan plan, Vec3 point) {
    return Simulation.of(plan)
        .field(Task.on(1))
        .forAntenna(plan.layout().users().get(0))
        .get()
        .apply(point);
  }

  @ParameterizedTest
  @CsvSource({
    "site, 3.5e9, 1",
    "site, 3.505e9, 0.75",
    "site, 3.52e9, 0",
    "site, 2.4e9, 0",
    "multipath, 3.5e9, 1",
    "multipath, 3.49e9, 0.5",
    "multipath, 3.6e9, 0"
  })
  void theRatesTheMapAndTheBudgetHaveTheClosedFormsSinr(
      String model, double hertz, double overlap) {
    Plan plan = cells(model, 1, hertz, Cooperation.NONE);
    Evaluation result = Evaluator.evaluate(plan, 1);
    Rates rates = result.first().solution().rates();
    LinkBudget budget = LinkBudget.of(result, Task.on(1));
    assertThat(rates.serving()).containsExactly(0, 1);
    for (int k = 0; k < 2; k++) {
      double interference = overlap * snr(plan, 1 - k, USERS.get(k));
      double expected = Decibels.of(snr(plan, k, USERS.get(k)) / (1 + interference));
      assertThat(Decibels.of(rates.sinr(k))).isCloseTo(expected, within(1e-4));
      assertThat(signal(plan, USERS.get(k)).sinrDb()).isCloseTo(expected, within(1e-4));
      assertThat(signal(plan, USERS.get(k)).server()).isEqualTo(k);
      assertThat(budget.receptions().get(k).sinrDb()).isCloseTo(expected, within(1e-4));
      if (overlap > 0) {
        assertThat(budget.interference().get(k).totalDbm())
            .isCloseTo(Decibels.of(interference) - 90, within(1e-4));
      }
    }
    assertThat(budget.interference()).hasSize(overlap > 0 ? 2 : 0);
  }

  @Test
  void onAMapTheServerAimsAndAnInterfererSpreadsItsPower() {
    Plan plan = cells("site", 4, HERTZ, Cooperation.NONE);
    Vec3 point = new Vec3(40, 30, 2);
    Signal signal = signal(plan, point);
    assertThat(signal.server()).isZero();
    assertThat(signal.sinrDb())
        .isCloseTo(Decibels.of(4 * snr(plan, 0, point) / (1 + snr(plan, 1, point))), within(1e-3));
    assertThat(signal.levelDbm()).isCloseTo(Decibels.of(snr(plan, 0, point)) - 90, within(1e-3));
    assertThat(signal.uplinkSnrDb())
        .isCloseTo(Decibels.of(4 * snr(plan, 0, point)) + 5 - 20, within(1e-3));
  }

  @Test
  void jointSendersAddTheirAmplitudesEachAtItsOwnLimit() {
    Plan plan =
        cells("site", 4, HERTZ, Cooperation.JOINT)
            .withLayout(layout -> layout.withUsers(layout.users().subList(1, 2)));
    Vec3 point = USERS.get(1);
    double expected =
        Decibels.of(
            4 * Math.pow(Math.sqrt(snr(plan, 0, point)) + Math.sqrt(snr(plan, 1, point)), 2));
    assertThat(signal(plan, point).sinrDb()).isCloseTo(expected, within(1e-3));
    assertThat(Evaluator.evaluate(plan, 1).averages().userSinrDb(0))
        .isCloseTo(expected, within(0.02));
  }

  @Test
  void coordinatedBaseStationsWithAnAntennaEachFindTheBestPowers() {
    Plan plan = cells("site", 1, HERTZ, Cooperation.COORDINATED);
    double best = 0;
    for (int i = 0; i < 101 * 101; i++) {
      double[] share = {i / 101 * 0.01, i % 101 * 0.01};
      best =
          Math.max(
              best,
              IntStream.range(0, 2)
                  .mapToDouble(
                      k ->
                          Rates.fromSinr(
                              share[k]
                                  * snr(plan, k, USERS.get(k))
                                  / (1 + share[1 - k] * snr(plan, 1 - k, USERS.get(k)))))
                  .sum());
    }
    assertThat(Evaluator.evaluate(plan, 1).averages().sumRate().mean())
        .isCloseTo(best, within(1e-3));
  }

  @Test
  void aZoneSaysWhichDirectionLimitsItAndWhatInterferenceCosts() {
    Plan plan = cells("site", 1, HERTZ, Cooperation.NONE);
    Vec3 middle = new Vec3(12, 0, 2);
    Function<Requirement, ZoneResult> check =
        requirement ->
            Simulation.of(
                    plan.withLayout(
                        layout ->
                            layout.withZones(
                                List.of(
                                    Zone.of(
                                            "Desk",
                                            Zone.rectangle(
                                                new Vec3(11.99, -0.01, 0),
                                                new Vec3(12.01, 0.01, 0)),
                                            requirement)
                                        .withHeight(2)
                                        .withGainDbi(0)))))
                .zones(Task.on(1))
                .zones()
                .get(0);
    double uplinkMbps = 20 * Rates.fromSinr(snr(plan, 0, middle) * Decibels.toRatio(5 - 20));
    ZoneResult loose = check.apply(Requirement.ofSinr(10).withUplinkMbps(0.5 * uplinkMbps));
    assertThat(loose.passes()).isTrue();
    assertThat(loose.limit()).isEqualTo(ZoneResult.Direction.DOWNLINK);
    assertThat(loose.interferenceDb())
        .isCloseTo(Decibels.of(1 + snr(plan, 1, middle)), within(0.01));
    assertThat(check.apply(Requirement.ofUplink(0.99 * uplinkMbps)).passes()).isTrue();
    ZoneResult tight = check.apply(Requirement.ofSinr(10).withUplinkMbps(1.01 * uplinkMbps));
    assertThat(tight.share()).isZero();
    assertThat(tight.limit()).isEqualTo(ZoneResult.Direction.UPLINK);
  }

  @ParameterizedTest
  @CsvSource({"3.9, 0", "4.01, 8.6", "19.9, 51.6", "22.01, 86.0", "29.01, 114.7", "60, 143.4"})
  void wifiGivesSeventyPercentOfTheBestMcs(double sinrDb, double physicalMbps) {
    double rate = Throughput.WIFI.rate(Decibels.toRatio(sinrDb));
    assertThat(20 * rate).isCloseTo(0.7 * physicalMbps, within(1e-9));
    assertThat(Throughput.WIFI.rate(Throughput.WIFI.sinrFor(rate + 0.01)))
        .isGreaterThanOrEqualTo(rate);
    assertThat(Throughput.WIFI.sinrFor(5.03)).isInfinite();
  }

  @ParameterizedTest
  @EnumSource(names = {"FP", "ADMM", "SDR"})
  void algorithmOneAndItsBaselinesSayThatTheyTakeOneBaseStation(Method method) {
    Plan plan =
        cells("site", 2, HERTZ, Cooperation.NONE).withSolver(solver -> solver.withMethod(method));
    assertThatThrownBy(() -> Evaluator.evaluate(plan, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(method.key() + " takes one base station");
  }

  @Test
  void aTargetThatEqualsAStepOfWifisTableIsMetOnThatStep() {
    for (String megabits : List.of("6.02", "18.06", "36.12", "60.2", "72.24", "100.38")) {
      double target = Double.parseDouble(megabits) / 20;
      assertThat(Throughput.WIFI.rate(Throughput.WIFI.sinrFor(target)))
          .isBetween(target, target + 1e-9);
    }
  }

  @Test
  void aUserWhomOnlyBothTogetherReachIsInReachOfJointTransmission() {
    Plan plan =
        cells("site", 2, HERTZ, Cooperation.JOINT)
            .withSolver(
                solver -> solver.withObjective(Objective.MAX_MIN).withThroughput(Throughput.WIFI))
            .withLayout(layout -> Edits.move(layout, Item.user(1), new Vec3(30, 3000, 2)))
            .withRadio(radio -> radio.withNoiseDbm(-92));
    Vec3 far = plan.layout().users().get(1).position();
    assertThat(Decibels.of(2 * snr(plan, 0, far)) + 2).isBetween(0.0, 4.0);
    assertThat(Evaluator.evaluate(plan, 1).first().solution().rates().rate(1)).isPositive();
  }
}
