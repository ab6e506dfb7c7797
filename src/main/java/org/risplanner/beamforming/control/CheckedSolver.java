package org.risplanner.beamforming.control;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Feature;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solver;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vectors;
import org.risplanner.plan.InputException;
import org.risplanner.task.Task;

/**
 * A plug-in, held to the problem's sizes, power limit and states. Whatever it gets wrong is
 * reported under its name.
 */
record CheckedSolver(Solver plugin) implements Solver {
  /** For rounding, as a share of the power limit and in radians. */
  private static final double TOLERANCE = 1e-6;

  @Override
  public String key() {
    return plugin.key();
  }

  @Override
  public Set<Feature> features() {
    return plugin.features().stream()
        .filter(feature -> feature != Feature.SEVERAL_BASE_STATIONS)
        .collect(Collectors.toSet());
  }

  @Override
  public Configuration solve(Problem problem, Task task) {
    return checked(problem, () -> Collections.singletonList(plugin.solve(problem, task))).get(0);
  }

  @Override
  public List<Configuration> solveCodebook(Problem problem, Task task) {
    return checked(problem, () -> plugin.solveCodebook(problem, task));
  }

  private List<Configuration> checked(Problem problem, Supplier<List<Configuration>> run) {
    double before = checksum(problem);
    List<Configuration> found;
    try {
      found = run.get();
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException | LinkageError failure) {
      throw new InputException(
          "The solver "
              + key()
              + " failed: "
              + failure
              + Stream.of(failure.getStackTrace())
                  .filter(
                      frame -> !frame.getClassName().matches("(java|jdk|org\\.risplanner)\\..*"))
                  .findFirst()
                  .map(frame -> ", at " + frame)
                  .orElse(""),
          failure);
    }
    require(found != null && found.stream().allMatch(Objects::nonNull), "null");
    if (checksum(problem) != before) {
      throw new InputException(
          "The solver "
              + key()
              + " changed a link's matrix. They are shared: change a copy() of it.");
    }
    require(
        !found.isEmpty() && found.size() <= problem.settings().codebookSize(),
        found.size() + " settings for a codebook of " + problem.settings().codebookSize());
    for (Configuration each : found) {
      checkPhases(problem.channels(), each);
      if (each.hasPrecoders()) {
        checkPrecoders(problem, each.precoding().turns().get(0).bySubcarrier());
      }
      require(
          Arrays.stream(each.trace()).allMatch(Double::isFinite),
          "a trace that is not all finite numbers");
    }
    return found;
  }

  /**
   * Of the links that are scored as a plug-in sees them. It changes if one is scaled, turned,
   * conjugated or overwritten.
   */
  private static double checksum(Problem problem) {
    return problem.realizations().stream()
        .flatMap(each -> each.subcarriers().stream())
        .flatMap(each -> each.storedLinks().values().stream())
        .filter(LinkMatrix.Dense.class::isInstance)
        .map(LinkMatrix::expanded)
        .mapToDouble(
            link ->
                IntStream.range(0, link.rows())
                    .mapToDouble(
                        row -> link.rowPower(row) + Vectors.dot(link.real(row), link.imag(row)))
                    .sum())
        .sum();
  }

  private void checkPhases(Channels channels, Configuration found) {
    require(
        found.surfaces() == channels.surfaces(),
        "phases for L = " + found.surfaces() + ", and L is " + channels.surfaces());
    require(
        Arrays.stream(found.angles()).allMatch(Double::isFinite),
        "a phase that is no finite number");
    for (int l = 0; l < channels.surfaces(); l++) {
      double[] phases = found.phases(l);
      double step = channels.reflection(l).setting(1);
      require(
          phases.length == channels.elements(l),
          phases.length
              + " phases for the "
              + channels.elements(l)
              + " elements of surface "
              + (l + 1));

      require(
          channels.reflection(l).states() == 0
              || Arrays.stream(phases)
                  .allMatch(phase -> Math.abs(Math.IEEEremainder(phase, step)) < TOLERANCE),
          "a phase that the "
              + channels.phaseBits(l)
              + "-bit elements of surface "
              + (l + 1)
              + " cannot take");
    }
  }

  private void checkPrecoders(Problem problem, List<ComplexMatrix> beams) {
    Channels channels = problem.channels();
    require(
        beams.size() == problem.subcarriers(0).size(),
        "a list of precoders of length "
            + beams.size()
            + ", and the number of subcarriers is "
            + problem.subcarriers(0).size());
    for (ComplexMatrix each : beams) {
      require(
          each.rows() == channels.users() && each.columns() == channels.antennas(),
          "a precoder of "
              + each.columns()
              + " × "
              + each.rows()
              + ", and it must be "
              + channels.antennas()
              + " × "
              + channels.users()
              + ", antennas by users");
      require(
          each.power() <= channels.powerWatts() * (1 + TOLERANCE),
          "a precoder of "
              + (float) each.power()
              + " W, and the limit is "
              + (float) channels.powerWatts()
              + " W");
    }
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException("The solver " + key() + " returned " + otherwise + ".");
    }
  }
}
