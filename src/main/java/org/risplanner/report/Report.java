package org.risplanner.report;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.comparison.PlanComparison;
import org.risplanner.advisor.comparison.Verdict;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.analysis.sensitivity.ClutterSensitivity;
import org.risplanner.analysis.sensitivity.ImpairmentSensitivity;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.ZoneText;
import org.risplanner.task.Task;

/**
 * Everything that a deployment report says.
 *
 * @param sensitivity null for a plan with no surfaces
 * @param view the scene as the window showed it, if the report comes from there
 * @param clutter null but for the multipath model in a building
 * @param maps of the serving base station if several are on, and of the uplink if a zone requires
 *     one
 */
public record Report(
    Evaluation evaluation,
    LinkBudget budget,
    PlanComparison comparison,
    @Nullable ImpairmentSensitivity sensitivity,
    @Nullable BufferedImage view,
    LocalDate date,
    @Nullable ClutterSensitivity clutter,
    Verdict verdict,
    Map<CoverageQuantity, FloorMap> maps) {
  static final String UNTITLED = "Deployment report";

  /** It solves what the task's cache does not hold yet. */
  public static Report of(Plan plan, @Nullable BufferedImage view, Task task) {
    Evaluation evaluation = Simulation.of(plan).evaluate(task.part(0, 0.2));
    return new Report(
        evaluation,
        LinkBudget.of(evaluation, task.part(0.2, 0.3)),
        PlanComparison.of(plan, task.part(0.3, 0.7)),
        plan.layout().surfaces().isEmpty()
            ? null
            : ImpairmentSensitivity.of(evaluation, task.part(0.7, 0.8)),
        view,
        LocalDate.now(ZoneId.systemDefault()),
        plan.model().isTraced() && !plan.environment().streets()
            ? ClutterSensitivity.of(plan, task)
            : null,
        Verdict.of(plan, task.part(0.8, 0.85)),
        maps(plan, task.part(0.85, 0.9)));
  }

  private static Map<CoverageQuantity, FloorMap> maps(Plan plan, Task task) {
    List<CoverageQuantity> wanted = new ArrayList<>();
    if (BaseStations.several(plan.layout())) {
      wanted.add(CoverageQuantity.SERVER);
    }
    if (plan.layout().zones().stream().anyMatch(ZoneText::requiresUplink)) {
      wanted.add(CoverageQuantity.UPLINK);
    }
    Map<CoverageQuantity, FloorMap> maps = new LinkedHashMap<>();
    SignalField field =
        wanted.isEmpty() ? SignalField.DARK : Simulation.of(plan).field(task.quiet());
    for (CoverageQuantity quantity : wanted) {
      Coverage coverage = Coverage.ofInstalled(plan, quantity, field);
      maps.put(
          quantity, coverage.map(coverage.floor().cells(Coverage.finestCells(plan)), task.quiet()));
    }
    task.checkRunning();
    return maps;
  }

  /** The map of the SINR that the plan's equipment gives. */
  FloorMap coverage() {
    return Objects.requireNonNull(comparison.entries().get(0).sinr());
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

  /** As PDF if the name ends so, and otherwise as HTML. After a stop, the file stays as it was. */
  public void write(Path file, Task task) {
    byte[] bytes =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")
            ? PdfReport.of(this)
            : HtmlReport.of(this);
    task.checkRunning();
    AtomicFiles.write(file, stream -> stream.write(bytes));
  }
}
