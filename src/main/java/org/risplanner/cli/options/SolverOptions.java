package org.risplanner.cli.options;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.risplanner.beamforming.Solvers;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.FirstPrecoder;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Keyed;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Throughput;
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
      names = "--throughput",
      paramLabel = "NAME",
      description = "shannon (the default), or practical after 3GPP TR 38.921.")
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
    return estimationError == null
        ? given
        : Limits.ESTIMATION_ERROR.check("--estimation-error", estimationError);
  }

  public SolverSettings applyTo(SolverSettings given) {
    SolverSettings settings = given;
    if (method != null) {
      settings = choose(settings, method);
    }
    if (starts != null) {
      settings = settings.withStarts((int) Limits.STARTS.check("--starts", starts));
    }
    if (iterations != null) {
      settings = settings.withIterations((int) Limits.ITERATIONS.check("--iterations", iterations));
    }
    if (tolerance != null) {
      settings = settings.withTolerance(Limits.TOLERANCE.check("--tolerance", tolerance));
    }
    if (firstPrecoder != null) {
      settings =
          settings.withFirstPrecoder(
              Keyed.parse("--first-precoder", firstPrecoder, FirstPrecoder.values()));
    }
    if (control != null) {
      settings = settings.withControl(Keyed.parse("--control", control, Control.values()));
    }
    if (codebookSize != null) {
      settings =
          settings.withCodebookSize(
              (int) SolverFields.CODEBOOK_SIZE.range().check("--codebook-size", codebookSize));
    }
    if (throughput != null) {
      settings =
          settings.withThroughput(Keyed.parse("--throughput", throughput, Throughput.values()));
    }
    if (targetRate != null) {
      settings =
          settings.withTargetRate(
              SolverFields.TARGET_RATE.range().check("--target-rate", targetRate));
    }
    return objective == null
        ? settings
        : settings.withObjective(Keyed.parse("--objective", objective, Objective.values()));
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
    Plan solved =
        plan.withSolver(this::applyTo)
            .withRadio(
                radio ->
                    radio
                        .withEstimationError(estimationError(radio.estimationError()))
                        .withSubcarriers(
                            subcarriers == null
                                ? radio.subcarriers()
                                : (int)
                                    RadioFields.SUBCARRIERS
                                        .range()
                                        .check("--subcarriers", subcarriers)));
    return bits == null ? solved : solved.withLayout(layout -> Edits.setBits(layout, bits()));
  }

  /** Zero when not given. */
  public int bits() {
    return bits == null ? 0 : (int) Limits.BITS.check("--bits", bits);
  }

  /** Lists the methods in the help. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Solvers.keys().iterator();
    }
  }
}
