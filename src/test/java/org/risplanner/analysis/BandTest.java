package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.task.Task;

/** Subcarriers, against closed forms. */
class BandTest {
  private static Plan link(Model model, int columns, int rows, Vec3 station, Vec3 user) {
    Surface surface =
        new Surface(
            new Vec3(0, 0, 2), Grid.of(columns, rows), Hardware.IDEAL, Mounting.FREE.turned(90, 0));
    return Plan.of(
            "",
            model,
            new Layout(
                BaseStation.DEFAULT
                    .withPosition(station)
                    .withAntennas(1)
                    .withPowerDbm(30)
                    .withGainDbi(10),
                List.of(surface),
                List.of(User.at(user).withGainDbi(0)),
                List.of(),
                List.of()))
        .withLinks(LinkSet.CHAIN)
        .withRadio(
            radio ->
                radio
                    .withFrequencyHz(28e9)
                    .withBandwidthHz(2e9)
                    .withRicianFactor(Double.POSITIVE_INFINITY))
        .withSampling(sampling -> sampling.withRealizations(1))
        .withSolver(solver -> solver.withTolerance(1e-10));
  }

  private static Rates withCarrierPhases(Plan plan, int subcarriers) {
    return Codebook.of(Evaluator.evaluate(plan, 1).first().solution())
        .solve(
            Problem.of(
                new ChannelGenerator()
                    .acrossBand(plan.withRadio(radio -> radio.withSubcarriers(subcarriers)), 0),
                plan.solver(),
                1,
                0),
            Task.on(1))
        .rates();
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void theBeamSquintsAsAnArrayFactor(Model model) {
    Plan plan = link(model, 48, 1, new Vec3(-800, 600, 2), new Vec3(-600, 800, 2));
    Rates rates = withCarrierPhases(plan, 9);
    for (int c = 0; c < 9; c++) {
      double half =
          Math.PI
              * plan.pitchOf(plan.layout().surfaces().get(0)).horizontal()
              * (0.8 + 0.6)
              * (c - 4)
              * 2e9
              / 9
              / 299_792_458;
      assertThat(rates.sinr(0, c) / rates.sinr(0, 4))
          .isCloseTo(
              c == 4 ? 1 : Math.pow(Math.sin(48 * half) / (48 * Math.sin(half)), 2), within(2e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-surfaces", "openris", "office"})
  void theMiddleSubcarrierIsTheCarrier(String name) {
    Plan plan =
        Examples.named(name).withRadio(radio -> radio.withRicianFactor(3).withBandwidthHz(1e8));
    Channels alone = new ChannelGenerator().channels(plan, 2);
    List<Channels> band =
        new ChannelGenerator()
            .acrossBand(plan.withRadio(radio -> radio.withSubcarriers(3)), 2)
            .subcarriers();
    alone
        .links()
        .forEach(
            (link, matrix) -> {
              assertThat(band.get(1).links().get(link).real(0)).isEqualTo(matrix.real(0));
              assertThat(band.get(0).links().get(link).real(0)).isNotEqualTo(matrix.real(0));
            });
  }

  /**
   * An echo from a metal wall, 6 m longer than the straight path, repeats the response every c/6 m.
   */
  @Test
  void anEchoRipplesAtItsDelay() {
    double period = 299_792_458 / 6.0;
    Plan plan =
        Plan.of(
                "",
                Model.MULTIPATH,
                new Layout(
                    BaseStation.DEFAULT.withPosition(new Vec3(0, 0, 50)).withAntennas(1),
                    List.of(),
                    List.of(User.at(new Vec3(4, 0, 50))),
                    List.of(),
                    List.of(
                        Wall.of(new Vec3(7, -50, 0), new Vec3(7, 50, 0), Material.METAL)
                            .withHeight(100))))
            .withEnvironment(old -> old.withDiffraction(false))
            .withRadio(
                radio ->
                    radio
                        .withRicianFactor(Double.POSITIVE_INFINITY)
                        .withBandwidthHz(2 * period)
                        .withSubcarriers(128));
    double[] powers =
        new ChannelGenerator()
            .acrossBand(plan, 0).subcarriers().stream()
                .mapToDouble(each -> each.link(Link.BASE_STATION, Link.USERS).power())
                .toArray();
    DoubleSummaryStatistics all = Arrays.stream(powers).summaryStatistics();
    assertThat(all.getMax() / all.getMin()).isCloseTo(Math.pow(1.4 / 0.6, 2), within(0.03));
    IntStream.range(0, 64)
        .forEach(c -> assertThat(powers[c + 64] / powers[c]).isCloseTo(1, within(1e-4)));
  }

  @Test
  void aWideBandIsWarnedOfAndSolvedFor() {
    Plan plan =
        link(Model.SITE, 64, 64, new Vec3(-8, 4, 2), new Vec3(-6, 8, 2))
            .withSolver(solver -> SolverSettings.DEFAULT);
    Evaluation narrow = Evaluator.evaluate(plan, 1);
    assertThat(narrow.averages().sumRate().mean()).isCloseTo(9.93, within(0.005));
    assertThat(narrow.first().warnings())
        .singleElement()
        .asString()
        .startsWith("One subcarrier overstates the rate");
    assertThat(withCarrierPhases(plan, 64).sumRate()).isCloseTo(6.39, within(0.015));
    Evaluation wide = Evaluator.evaluate(plan.withRadio(radio -> radio.withSubcarriers(64)), 1);
    assertThat(wide.averages().sumRate().mean()).isBetween(7.9, 9.0);
    assertThat(wide.first().warnings()).isEmpty();
    assertThat(
            Evaluator.evaluate(plan.withRadio(radio -> radio.withBandwidthHz(1e8)), 1)
                .first()
                .warnings())
        .isEmpty();
  }

  /** A plate many Fresnel zones wide is a mirror, and a small one scatters by its area. */
  @Test
  void aPlateLiesBetweenItsTwoLimits() {
    BiFunction<Integer, Double, Double> gainDb =
        (side, metres) -> {
          Plan plan =
              link(Model.SITE, side, side, new Vec3(-0.01, metres, 2), new Vec3(0.01, metres, 2))
                  .withRadio(radio -> radio.withBandwidthHz(0))
                  .withLayout(
                      layout ->
                          layout.withSurface(0, old -> old.withHardware(old.hardware().asPlate())));
          return Evaluator.evaluate(plan, 1).averages().userSinrDb(0)
              + plan.radio().noiseDbm()
              - 40;
        };
    double wavelength = 299_792_458 / 28e9;
    assertThat(gainDb.apply(256, 0.5))
        .isCloseTo(20 * Math.log10(wavelength / (4 * Math.PI)), within(0.5));
    assertThat(gainDb.apply(8, 20.0))
        .isCloseTo(
            20 * Math.log10(16 * wavelength * wavelength / (4 * Math.PI * 400)), within(0.01));
  }
}
