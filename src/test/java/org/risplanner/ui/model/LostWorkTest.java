package org.risplanner.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.ReleasedPlans;
import org.risplanner.advisor.Optimiser;
import org.risplanner.advisor.OptimiserTest;
import org.risplanner.advisor.Proposal;
import org.risplanner.advisor.Work;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.LiveEvaluator;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Allocation;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.Cover;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Material;
import org.risplanner.plan.Method;
import org.risplanner.plan.PaperSize;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Prices;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.task.Task;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;

/** Work must land in its own plan, and last as long as it holds. */
class LostWorkTest {
  private static final Plan PLAN =
      Examples.twoSurfaces().withSampling(sampling -> sampling.withRealizations(3));

  @TempDir Path folder;
  private final TestUiThread uiThread = new TestUiThread();
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private Session session;
  private PlanEditor editor;

  private void start(Plan plan) {
    session =
        Session.start(plan, null, dialogs, new RecentFiles(folder.resolve("recent.txt")), uiThread);
    editor = session.editor();
    session.proceed();
  }

  private Evaluation settled() throws InterruptedException {
    uiThread.runUntil(() -> session.results().complete().isPresent());
    return session.results().complete().orElseThrow();
  }

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void anImportDoesNotLandInAPlanThatWasOpenedMeanwhile() throws Exception {
    start(PLAN);
    dialogs.file = Files.writeString(folder.resolve("users.csv"), "x,y\n1,2\n");
    session.imports().importUsers();
    uiThread.awaitJob();
    session.document().openBuiltIn(PLAN.withName("Other"));
    settled();
    assertThat(editor.plan().layout()).isEqualTo(PLAN.layout());
  }

  @Test
  void aNewNameKeepsTheResultAndTheAdvice() throws Exception {
    start(OptimiserTest.scrambledCorridor(1));
    Evaluation before = settled();
    session.advice().optimise();
    uiThread.runUntil(() -> session.advice().proposed().isPresent());
    editor.edit("", plan -> plan.withName("Renamed"));
    assertThat(session.results().complete().orElseThrow().averages()).isSameAs(before.averages());
    session.advice().apply();
    assertThat(editor.plan().name()).isEqualTo("Renamed");
    assertThat(editor.plan().layout()).isNotEqualTo(before.plan().layout());
  }

  @Test
  void workAsideNeverTakesThePlaceOfAnEditAndAnErrorEndsNothing() throws Exception {
    start(PLAN);
    BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
    Plan broken = PLAN.withName("broken");
    Plan aside = PLAN.withName("aside");
    try (LiveEvaluator service =
        new LiveEvaluator(
            Task.on(1),
            new LiveEvaluator.Listener() {
              @Override
              public void evaluated(Evaluation result) {
                if (result.plan().equals(broken)) {
                  throw new StackOverflowError();
                }
                if (result.stage() == Evaluation.Stage.COMPLETE) {
                  heard.add(result.plan());
                }
              }

              @Override
              public void failed(Plan plan, Throwable cause) {
                heard.add(cause);
              }
            })) {
      service.submit(broken, LiveEvaluator.Pace.RESTING);
      assertThat(heard.poll(60, TimeUnit.SECONDS)).isInstanceOf(StackOverflowError.class);
      service.submit(PLAN, LiveEvaluator.Pace.RESTING);
      service.submit(aside, LiveEvaluator.Pace.ASIDE);
      assertThat(Arrays.asList(heard.poll(60, TimeUnit.SECONDS), heard.poll(60, TimeUnit.SECONDS)))
          .containsExactly(PLAN, aside);
    }
  }

  @Test
  void oneExportDoesNotEndAnother() throws Exception {
    start(Examples.alongTheAxis("", 4, 1).withSampling(sampling -> sampling.withRealizations(2)));
    dialogs.file = folder.resolve("report.html");
    session.exports().report("html", () -> null);
    dialogs.file = folder.resolve("site.zip");
    session.exports().exportOpenIntent();
    uiThread.runUntil(() -> session.exports().outcome().get().contains("site.zip"));
    assertThat(folder.resolve("report.html")).content().contains("</html>");
    assertThat(folder.resolve("site.zip")).isNotEmptyFile();
  }

  @Test
  void goingBackToThePinnedPlanKeepsWhatWasWrittenSince() {
    start(PLAN);
    editor.editLayout("", layout -> Edits.delete(layout, Item.surface(0)));
    editor.edit(
        "",
        plan ->
            plan.withName("Hall")
                .withAttachments(
                    old ->
                        old.plus(Alternative.of("One", plan))
                            .withPrices(Prices.NONE.withPanel(9))
                            .withCover(new Cover("", "", "Notes", PaperSize.A4))));
    Attachments written = editor.plan().attachments();
    session.results().restorePinned();
    assertThat(editor.plan()).isEqualTo(PLAN.withName("Hall").withAttachments(old -> written));
  }

  @Test
  void quittingWaitsForAnExport() throws Exception {
    start(PLAN);
    dialogs.file = folder;
    session.exports().exportDeployment();
    boolean[] closed = {false};
    assertThat(session.mayClose(() -> closed[0] = session.mayClose(() -> {}))).isFalse();
    uiThread.runUntil(() -> closed[0]);
    assertThat(folder).isDirectoryRecursivelyContaining("glob:**/results.csv");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCurveOfLIsWhatTheSliderThenGives(boolean held) throws Exception {
    start(
        Examples.alongTheAxis("", 8, 1, 9).withSampling(sampling -> sampling.withRealizations(2)));
    AllocationCurveModel curves = session.curves();
    curves.holdTotal().set(held);
    curves.kind().set(AllocationCurveModel.Kind.COUNT);
    uiThread.runUntil(
        () ->
            curves.result().get() != null && curves.result().get().curve().solved().containsKey(3));
    double promised = curves.result().get().curve().solved().get(3).objective();
    assertThat(curves.result().get().totalHeld()).isEqualTo(held);
    editor.edit("", plan -> curves.surfaceCount().set(plan, 3, held));
    assertThat(settled().averages().objective().mean()).isEqualTo(promised);
  }

  @Test
  void aNewSurfaceSeesRoundTheCorner() throws Exception {
    start(
        ReleasedPlans.named("z-corridor")
            .withLayout(layout -> Allocation.setTotal(Edits.delete(layout, Item.surface(1)), 256))
            .withBaseStation(station -> station.withPowerDbm(50)));
    new ItemEdits(editor).addSurface();
    editor.editLayout("", layout -> SiteEdits.aim(layout, 0));
    assertThat(settled().averages().sumRate().mean()).isGreaterThan(3);
    assertThat(settled().first().warnings()).noneMatch(warning -> warning.contains("intersects"));
  }

  @Test
  void aNewScaleTakesAlongWhatWasTracedAndNothingOlder() {
    Plan office = ReleasedPlans.named("office");
    start(office);
    Plan doubled = editor.withFloorPlanWidth(office, 52);
    assertThat(doubled.layout().walls().get(0).to()).isEqualTo(new Vec3(49, 1, 0));
    assertThat(doubled.layout().users().get(0).position()).isEqualTo(new Vec3(39, 19, 1.2));
    assertThat(doubled.layout().surfaces().get(1).position()).isEqualTo(new Vec3(25, 1.13, 2.2));
    editor.edit("", plan -> plan.withAttachments(old -> Attachments.NONE));
    editor.edit("", plan -> office);
    editor.editLayout(
        "",
        layout ->
            SiteEdits.addWall(
                layout, Wall.of(new Vec3(1, 1, 0), new Vec3(2, 1, 0), Material.WOOD)));
    List<Wall> walls = editor.withFloorPlanWidth(editor.plan(), 52).layout().walls();
    assertThat(walls).startsWith(office.layout().walls().toArray(Wall[]::new));
    assertThat(walls.get(walls.size() - 1).length()).isEqualTo(2);
  }

  @Test
  void aStopReachesTheAdvisorsLastStage() {
    start(PLAN);
    double[] progress = {0};
    Proposal proposal =
        Optimiser.optimise(
            Examples.twoSurfaces()
                .withSolver(
                    solver ->
                        solver.withMethod(Method.SDR).withIterations(100_000).withTolerance(1e-15))
                .withLayout(
                    layout ->
                        layout.withEachSurface(
                            surface -> surface.withMounting(surface.mounting().withLocked(true)))),
            new Work(2, () -> progress[0]++ > 2000, share -> {}));
    assertThat(proposal.notes()).anyMatch(note -> note.contains("stopped early"));
    assertThat(proposal.before().mean()).isPositive();
  }
}
