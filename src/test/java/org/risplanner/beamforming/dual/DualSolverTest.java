package org.risplanner.beamforming.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Rates;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.RandomStream;
import org.risplanner.math.Vectors;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
import org.risplanner.task.Task;

/** One setting for many channels: gradients, and small cases against exhaustive search. */
class DualSolverTest {
  private static Channels random(long seed, int users, int... elements) {
    Channels.Builder builder = Channels.builder(2, users, elements).powers(1, 0.05);
    RandomStream random = RandomStream.of(seed);
    for (Link link : LinkSet.ALL.links(elements.length)) {
      int from = link.leavesBaseStation() ? 2 : elements[link.from()];
      int to = link.reachesUsers() ? users : elements[link.to()];
      ComplexMatrix matrix =
          Channels.isTransposed(link) ? new ComplexMatrix(from, to) : new ComplexMatrix(to, from);
      for (int row = 0; row < matrix.rows(); row++) {
        random.fillGaussian(matrix, row, 0.3);
      }
      builder.link(link, matrix);
    }
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({
    "SUM_RATE,SHANNON,0,0.05",
    "PROPORTIONAL,SHANNON,0,0.05",
    "MAX_MIN,PRACTICAL,0,0.001",
    "SUM_RATE,PRACTICAL,1,0.001",
    "SUM_RATE,PRACTICAL,1,8"
  })
  void theGradientIsThatOfFiniteDifferences(
      Objective objective, Throughput throughput, int stage, double noise) {
    ElementReflection real =
        ElementReflection.of(
            Hardware.IDEAL.withElement(ElementResponse.PhaseDependentAmplitude.TYPICAL), 1e9);
    SolverSettings settings =
        SolverSettings.DEFAULT.withObjective(objective).withThroughput(throughput);
    IntFunction<Channels> one =
        seed -> random(seed, 2, 3, 4).toBuilder().powers(1, noise).reflection(1, real).build();
    List<Channels> set =
        IntStream.range(0, 3)
            .mapToObj(
                r -> one.apply(r).withSubcarriers(List.of(one.apply(10 + r), one.apply(20 + r))))
            .toList();
    MeanObjective function =
        new MeanObjective(set, Problem.ofTraining(set, settings, 1).utilities(), l -> true);
    function.runIn(Task.on(2));
    function.setStage(stage);
    double[] point = new Random(1).doubles(function.size(), 0.5, 3).toArray();
    double[] gradient = new double[point.length];
    double[] unused = new double[point.length];
    function.evaluate(point, gradient);
    double size = Math.sqrt(Vectors.dot(gradient, gradient));
    assertThat(size).isGreaterThan(1e-4);
    for (int i = 0; i < point.length; i++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[i] += 1e-6;
      down[i] -= 1e-6;
      assertThat(gradient[i])
          .isCloseTo(
              (function.evaluate(up, unused) - function.evaluate(down, unused)) / 2e-6,
              within(1e-5 * size + 1e-8));
    }
  }

  @Test
  void likeSubcarriersGiveWhatOneDoes() {
    for (long seed = 0; seed < 5; seed++) {
      Channels one = random(seed, 2, 6);
      SolverSettings settings = SolverSettings.DEFAULT.withStarts(16);
      assertThat(
              Beamformer.solve(
                      Problem.of(one.withSubcarriers(List.of(one, one, one)), settings, 1, 0),
                      Task.on(1))
                  .rates()
                  .sumRate())
          .isCloseTo(
              Beamformer.solve(Problem.of(one, settings, 1, 0), Task.on(1)).rates().sumRate(),
              within(2e-3));
    }
  }

  @Test
  void aSmallTableIsSolvedAsByExhaustiveSearch() {
    double[][] states = {{-1, 20}, {-6, 130}, {-3, -110}};
    Hardware hardware =
        Hardware.IDEAL.withElement(
            new ElementResponse.StateTable(
                Stream.of(states)
                    .map(state -> List.of(new ElementResponse.Sample(1e9, state[0], state[1])))
                    .toList()));
    for (long seed = 0; seed < 20; seed++) {
      Channels channels =
          random(seed, 1, 6).toBuilder()
              .phaseBits(0, 2)
              .reflection(0, ElementReflection.of(hardware, 1e9))
              .build();
      double best = 0;
      for (int code = 0; code < 729; code++) {
        ComplexMatrix h = channels.link(Link.BASE_STATION, Link.USERS).copy();
        for (int n = 0, rest = code; n < 6; n++, rest /= 3) {
          Complex term =
              Complex.polar(
                      Math.pow(10, states[rest % 3][0] / 20), Math.toRadians(states[rest % 3][1]))
                  .times(entry(channels.link(0, Link.USERS), 0, n));
          for (int m = 0; m < 2; m++) {
            Complex sum =
                entry(h, 0, m).plus(term.times(entry(channels.link(Link.BASE_STATION, 0), m, n)));
            h.set(0, m, sum.re(), sum.im());
          }
        }
        best = Math.max(best, Math.log1p(h.power() / 0.05) / Math.log(2));
      }
      assertThat(
              Beamformer.solve(Problem.of(channels, SolverSettings.DEFAULT, 1, 0), Task.on(1))
                  .rates()
                  .sumRate())
          .as("seed %d", seed)
          .isCloseTo(best, within(1e-9));
    }
  }

  private static Complex entry(ComplexMatrix matrix, int row, int column) {
    return new Complex(matrix.real(row)[column], matrix.imag(row)[column]);
  }

  @Test
  void practicalThroughputFollowsItsCurveAndIsMaximised() {
    assertThat(Throughput.PRACTICAL.rate(0.099)).isZero();
    assertThat(Throughput.PRACTICAL.rate(3)).isCloseTo(1.2, within(1e-12));
    assertThat(Throughput.PRACTICAL.rate(1e6)).isCloseTo(5.98, within(0.001));
    // Two users who do not interfere, at 50 and 30 dB with all the power. The first needs a
    // hundredth of it to reach the cap.
    ComplexMatrix direct = new ComplexMatrix(2, 2);
    direct.set(0, 0, Math.sqrt(1e5), 0);
    direct.set(1, 1, Math.sqrt(1e3), 0);
    Channels channels =
        Channels.builder(2, 2).link(new Link(Link.BASE_STATION, Link.USERS), direct).build();
    Function<Throughput, Rates> solved =
        throughput ->
            Beamformer.solve(
                    Problem.of(
                        channels,
                        SolverSettings.DEFAULT.withThroughput(throughput).withTargetRate(5.5),
                        1,
                        0),
                    Task.on(1))
                .rates();
    assertThat(solved.apply(Throughput.PRACTICAL).sumRate())
        .isCloseTo(0.6 * Math.log(1001.0 * 991) / Math.log(2), within(0.01));
    assertThat(solved.apply(Throughput.PRACTICAL).usersServed()).isEqualTo(2);
    assertThat(solved.apply(Throughput.SHANNON).sumRate(Throughput.PRACTICAL))
        .isCloseTo(0.6 * Math.log(1001.0 * 501) / Math.log(2), within(0.01));
  }
}
