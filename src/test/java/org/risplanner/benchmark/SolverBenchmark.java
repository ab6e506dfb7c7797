package org.risplanner.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.risplanner.Naive;
import org.risplanner.RandomChannels;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.control.Beamformer;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Method;
import org.risplanner.plan.SolverSettings;
import org.risplanner.task.Task;

/**
 * JMH: the link products against EJML's, and the race from the same phases to Algorithm 1's rate.
 */
public class SolverBenchmark {
  private static final int REALIZATIONS = 20;

  /** Three signals over one square link, in either direction. */
  @State(Scope.Thread)
  public static class Hop {
    @Param({"256", "1024"})
    public int size;

    ComplexMatrix link;
    ComplexMatrix transposed;
    ComplexMatrix signals;
    ComplexMatrix result;
    ZMatrixRMaj theirLink;
    ZMatrixRMaj theirSignals;
    ZMatrixRMaj theirResult;

    @Setup
    public void fill() {
      Channels channels = RandomChannels.of(1, LinkSet.CHAIN, 0, 1, 3, size, size);
      link = channels.link(0, 1);
      transposed = channels.transposedCopy(new Link(0, 1)).orElseThrow();
      signals = channels.link(1, Link.USERS);
      result = new ComplexMatrix(3, size);
      theirLink = Naive.of(link);
      theirSignals = Naive.of(signals);
      theirResult = new ZMatrixRMaj(3, size);
    }
  }

  /** Draws of the article's set-up, each with the iterations that the fast solver needs on it. */
  @State(Scope.Thread)
  public static class Race {
    static final SolverSettings ARTICLE = SolverSettings.of(Method.FP).withTolerance(0);

    final List<Channels> channels = new ArrayList<>();
    final List<SolverSettings> enough = new ArrayList<>();

    @Setup
    public void fill() {
      SolverSettings fast = SolverSettings.DEFAULT.withStarts(1);
      for (int realization = 0; realization < REALIZATIONS; realization++) {
        channels.add(new ChannelGenerator().channels(Examples.twoSurfaces(), realization));
        double objective = solve(realization, ARTICLE).rates().sumRate();
        double[] trace = solve(realization, fast).trace();
        enough.add(
            fast.withIterations(
                IntStream.range(1, trace.length)
                    .filter(i -> trace[i] >= objective)
                    .findFirst()
                    .orElseThrow()));
      }
    }

    Solution solve(int realization, SolverSettings settings) {
      return Beamformer.solve(
          Problem.of(channels.get(realization), settings, 1, realization), Task.on(1));
    }
  }

  @Benchmark
  public void backward(Hop hop) {
    Products.addProduct(hop.signals, hop.link, hop.result);
  }

  @Benchmark
  public void backwardEjml(Hop hop) {
    CommonOps_ZDRM.mult(hop.theirSignals, hop.theirLink, hop.theirResult);
  }

  @Benchmark
  public void forward(Hop hop) {
    Products.addProduct(hop.signals, hop.transposed, hop.result);
  }

  @Benchmark
  public void forwardWithoutCopy(Hop hop) {
    Products.addProductTransposed(hop.signals, hop.link, hop.result);
  }

  @Benchmark
  public void forwardEjml(Hop hop) {
    CommonOps_ZDRM.multTransB(hop.theirSignals, hop.theirLink, hop.theirResult);
  }

  @Benchmark
  public void raceAlgorithmOne(Race race, Blackhole sink) {
    IntStream.range(0, REALIZATIONS)
        .forEach(realization -> sink.consume(race.solve(realization, Race.ARTICLE)));
  }

  @Benchmark
  public void raceDual(Race race, Blackhole sink) {
    IntStream.range(0, REALIZATIONS)
        .forEach(
            realization -> sink.consume(race.solve(realization, race.enough.get(realization))));
  }

  static void run() throws RunnerException {
    new Runner(
            new OptionsBuilder()
                .include(SolverBenchmark.class.getName())
                .forks(1)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .verbosity(VerboseMode.SILENT)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(500))
                .build())
        .run()
        .forEach(
            result ->
                Benchmarks.print(
                    "%-20s %5s %10.1f ± %.1f µs",
                    result.getPrimaryResult().getLabel(),
                    Objects.toString(result.getParams().getParam("size"), ""),
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError()));
  }
}
