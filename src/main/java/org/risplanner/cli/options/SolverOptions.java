package org.risplanner.cli.options;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.Edits;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Range;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.plan.field.SolverFields;
import picocli.CommandLine.Option;

/** The options that override a plan's solver settings. */
public final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. The default is dual; fp is the article's Algorithm 1.")
  @Nullable String method;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Random starts; the best is kept. Default: 8 for dual, else 1.")
  @Nullable Integer starts;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "The most for one start. Default: 1000 for dual, 300 for fp and admm, 100 for sdr.")
  @Nullable Integer iterations;

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description =
          "Stop at this relative gain per iteration. Default: 1e-6 for dual and sdr, else 1e-8.")
  @Nullable Double tolerance;

  @Option(
      names = "--first-precoder",
      paramLabel = "NAME",
      description = "Where fp begins: zeroForcing (the default) or matchedFilter.")
  @Nullable String firstPrecoder;

  @Option(
      names = "--bits",
      paramLabel = "B",
      description = "Gives every surface phases of 1 to 8 bits.")
  @Nullable Integer bits;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "sumRate (the default), proportional or maxMin.")
  @Nullable String objective;

  @Option(
      names = "--control",
      paramLabel = "NAME",
      description = "How often the phases are set: perDraw (the default), fixed or codebook.")
  @Nullable String control;

  @Option(
      names = "--codebook-size",
      paramLabel = "B",
      description = "The stored settings under codebook control. Default: 4.")
  @Nullable Integer codebookSize;

  @Option(
      names = "--cooperation",
      paramLabel = "NAME",
      description =
          "Among several base stations: none, coordinated or joint. Default: none for a plan, coordinated for a channel file.")
  @Nullable String cooperation;

  @Option(
      names = "--throughput",
      paramLabel = "NAME",
      description =
          "shannon (the default), practical after 3GPP TR 38.921, or wifi after 802.11ax.")
  @Nullable String throughput;

  @Option(
      names = "--target-rate",
      paramLabel = "R",
      description = "What a user must get to count as served, in bit/s/Hz.")
  @Nullable Double targetRate;

  @Option(
      names = "--subcarriers",
      paramLabel = "N",
      description = "Averages the rates over so many frequencies across a plan's bandwidth.")
  public @Nullable Integer subcarriers;

  @Option(
      names = "--estimation-error",
      paramLabel = "X",
      description =
          "Designs on channels with this error variance, relative to each link's mean power.")
  @Nullable Double estimationError;

  public double estimationError(double given) {
    return Given.or("--estimation-error", estimationError, Limits.ESTIMATION_ERROR, given);
  }

  public SolverSettings applyTo(SolverSettings given) {
    SolverSettings old = method == null ? given : choose(given, method);
    Range sizes = SolverFields.CODEBOOK_SIZE.range();
    Range rates = SolverFields.TARGET_RATE.range();
    return old.withStarts(Given.or("--starts", starts, Limits.STARTS, old.starts()))
        .withIterations(Given.or("--iterations", iterations, Limits.ITERATIONS, old.iterations()))
        .withTolerance(Given.or("--tolerance", tolerance, Limits.TOLERANCE, old.tolerance()))
        .withFirstPrecoder(Given.or("--first-precoder", firstPrecoder, old.firstPrecoder()))
        .withControl(Given.or("--control", control, old.control()))
        .withCodebookSize(Given.or("--codebook-size", codebookSize, sizes, old.codebookSize()))
        .withCooperation(Given.or("--cooperation", cooperation, old.cooperation()))
        .withThroughput(Given.or("--throughput", throughput, old.throughput()))
        .withTargetRate(Given.or("--target-rate", targetRate, rates, old.targetRate()))
        .withObjective(Given.or("--objective", objective, old.objective()));
  }

  private static SolverSettings choose(SolverSettings settings, String key) {
    try {
      return Solvers.choose(settings, "--solver", key);
    } catch (InputException unknown) {
      throw new InputException(
          (unknown.getMessage() + " " + String.join(" ", Solvers.failures())).strip(), unknown);
    }
  }

  public Plan applyTo(Plan plan) {
    Plan solved = plan.withSolver(this::applyTo).withRadio(this::applyTo);
    return bits == null ? solved : solved.withLayout(layout -> Edits.setBits(layout, bits()));
  }

  private Radio applyTo(Radio old) {
    Range counts = RadioFields.SUBCARRIERS.range();
    return old.withEstimationError(estimationError(old.estimationError()))
        .withSubcarriers(Given.or("--subcarriers", subcarriers, counts, old.subcarriers()));
  }

  /** Zero when not given. */
  public int bits() {
    return Given.or("--bits", bits, Limits.BITS, 0);
  }

  /** Lists the methods in the help. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Solvers.keys().iterator();
    }
  }
}
