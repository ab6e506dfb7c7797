package org.risplanner.ui.model.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.analysis.zones.ZoneResult;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.PlanEditor;

/**
 * Keeps the zones checked on the latest result: on few points for a preview, and after that as the
 * command {@code check} does. A newer result never stops a draft, so shares keep coming during a
 * drag.
 */
public final class ZonesModel extends BackgroundModel<ZonesModel.Checked> {
  /**
   * A plan's zones against their requirements.
   *
   * @param draft whether it is of a preview
   * @param faults what is wrong with each of the plan's zones, excluded ones too; empty if nothing
   *     is
   */
  public record Checked(ZoneCheck check, boolean draft, List<String> faults) {
    /** Empty for an excluded zone. */
    public Optional<ZoneResult> zone(int index) {
      return check.zones().stream().filter(zone -> zone.index() == index).findFirst();
    }
  }

  private final ResultsModel results;
  private boolean draftUnderWay;

  public ZonesModel(PlanEditor editor, ResultsModel results, Executor uiThread, Task shared) {
    super(editor, uiThread, shared);
    this.results = results;
    job.onStop(() -> draftUnderWay = false);
    // Results go by a zone's place in the list.
    editor.planProperty().map(plan -> plan.layout().zones().size()).subscribe(count -> restart());
    results.latest().subscribe(solved -> follow());
    results.settling().running().subscribe((before, running) -> follow());
  }

  /** Drops the result, as when another plan is opened. */
  public void restart() {
    draftUnderWay = false;
    forgetInputs();
    discard();
    Evaluation solved = results.latest().get();
    if (solved != null && solved.plan().equals(editor.plan())) {
      follow();
    }
  }

  private void follow() {
    Evaluation solved = results.latest().get();
    int count = editor.plan().layout().zones().size();
    if (solved == null
        || draftUnderWay
        || count == 0
        || count != solved.plan().layout().zones().size()) {
      return;
    }
    // The full check needs the settings alone, so it does not wait for the first rates.
    boolean settling = results.settling().running().get() && solved.plan().equals(editor.plan());
    boolean draft = solved.stage() == Evaluation.Stage.PREVIEW && !settling;
    if (inputsChangedTo(solved.plan().withoutLabels(), draft)) {
      draftUnderWay = draft;
      job.start(
          run -> check(solved, draft, run.task().quiet()),
          checked -> {
            result.set(checked);
            draftUnderWay = false;
            follow();
          });
    }
  }

  private static Checked check(Evaluation solved, boolean draft, Task task) {
    Plan plan = solved.plan();
    SignalField rough = solved.previewField();
    ZoneCheck check =
        draft && rough != null
            ? ZoneCheck.of(plan, rough, ZoneCheck.DRAFT_POINTS, task)
            : Simulation.of(plan).zones(task);
    List<String> faults = new ArrayList<>();
    for (Zone zone : plan.layout().zones()) {
      String fault = zone.excluded() ? new ZoneArea(plan.layout(), faults.size()).fault() : "";
      faults.add(fault.isEmpty() ? "" : Texts.get("zone.excludedFault", zone.name(), fault));
    }
    check.zones().forEach(zone -> faults.set(zone.index(), zone.fault()));
    return new Checked(check, draft, List.copyOf(faults));
  }

  @Override
  protected void failed(String message) {
    draftUnderWay = false;
    result.set(null);
    super.failed(message);
  }
}
