package org.risplanner.report;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.montecarlo.ClutterSensitivity;
import org.risplanner.analysis.montecarlo.ImpairmentSensitivity;
import org.risplanner.analysis.montecarlo.MonteCarloRun;
import org.risplanner.beamforming.Rates;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.plan.Plan;
import org.risplanner.task.Task;

/**
 * Everything that a deployment report says.
 *
 * @param realizations each realization's rates
 * @param sensitivity null for a plan with no surfaces
 * @param view the scene as the window showed it, if the report comes from there
 * @param clutter null but for the multipath model in a building
 */
public record Report(
    Evaluation evaluation,
    List<Rates> realizations,
    LinkBudget budget,
    FloorMap coverage,
    PlanComparison comparison,
    @Nullable ImpairmentSensitivity sensitivity,
    @Nullable BufferedImage view,
    LocalDate date,
    @Nullable ClutterSensitivity clutter,
    Verdict verdict) {
  static final String UNTITLED = "Deployment report";

  /** Solves the plan from scratch, as {@code solve} does; empty if stopped. */
  public static Optional<Report> of(Plan plan, @Nullable BufferedImage view, Task task) {
    List<Rates> realizations = new ArrayList<>();
    Optional<Evaluation> solved =
        MonteCarloRun.of(plan)
            .solve(task.part(0, 0.2), solution -> realizations.add(solution.rates()), soFar -> {})
            .map(
                outcome ->
                    new Evaluation(
                        plan,
                        Evaluation.Stage.COMPLETE,
                        outcome.first(),
                        null,
                        outcome.averages(),
                        outcome.seconds()));
    Optional<LinkBudget> budget =
        solved.flatMap(evaluation -> LinkBudget.of(evaluation, task.quiet()));
    Optional<FloorMap> map =
        budget.flatMap(
            done ->
                Coverage.ofSnr(plan)
                    .map(new CoverageArea(plan).cells(PlanComparison.CELLS), task.quiet()));
    Optional<PlanComparison> comparison =
        map.flatMap(snr -> PlanComparison.of(plan, realizations, snr, task.part(0.3, 0.7)));
    ImpairmentSensitivity sensitivity =
        comparison
            .filter(done -> !plan.layout().surfaces().isEmpty())
            .flatMap(done -> ImpairmentSensitivity.of(solved.orElseThrow(), task.quiet()))
            .orElse(null);
    task.progress(0.75);
    ClutterSensitivity clutter =
        comparison
            .filter(done -> !plan.environment().streets())
            .flatMap(done -> ClutterSensitivity.of(plan, task.quiet()))
            .orElse(null);
    Optional<Verdict> verdict =
        comparison.flatMap(found -> Verdict.of(solved.orElseThrow(), found, task.part(0.8, 0.85)));
    task.progress(0.85);
    return task.stopped()
        ? Optional.empty()
        : Optional.of(
            new Report(
                solved.orElseThrow(),
                List.copyOf(realizations),
                budget.orElseThrow(),
                map.orElseThrow(),
                comparison.orElseThrow(),
                sensitivity,
                view,
                LocalDate.now(ZoneId.systemDefault()),
                clutter,
                verdict.orElseThrow()));
  }

  /** Those that its first page lists. */
  public List<String> warnings() {
    return FirstPage.warnings(this);
  }

  Plan plan() {
    return evaluation.plan();
  }

  String title() {
    return Stream.of(plan().attachments().cover().title(), plan().name())
        .filter(text -> !text.isBlank())
        .findFirst()
        .orElse(UNTITLED);
  }

  /** A user's rate in each realization, from the least to the greatest. */
  double[] sortedRates(int user) {
    return realizations.stream().mapToDouble(rates -> rates.rate(user)).sorted().toArray();
  }

  /** As PDF if the name ends so, and otherwise as HTML. After a stop, the file stays as it was. */
  public void write(Path file, Task task) {
    byte[] bytes =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")
            ? PdfReport.of(this)
            : HtmlReport.of(this);
    if (!task.stopped()) {
      AtomicFiles.write(file, stream -> stream.write(bytes));
    }
  }
}
