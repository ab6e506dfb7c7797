package org.risplanner.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.ReleasedPlans;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.task.Task;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.NumberFormats;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.editing.SurfaceCountEditor;
import org.risplanner.ui.model.files.PlanDocument;
import org.risplanner.ui.model.results.ResultsModel;

class SessionTest {
  private static final Plan FIRST =
      Examples.twoSurfaces().withSampling(sampling -> sampling.withRealizations(6));

  @TempDir Path folder;
  private final TestUiThread uiThread = new TestUiThread();
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private Session session;
  private PlanEditor editor;
  private ResultsModel results;
  private PlanDocument document;

  @BeforeEach
  void start() {
    session =
        Session.start(
            FIRST, null, dialogs, new RecentFiles(folder.resolve("recent.txt")), uiThread);
    session.proceed();
    editor = session.editor();
    results = session.results();
    document = session.document();
  }

  @AfterEach
  void stop() {
    session.close();
  }

  private void dragTo(double x) {
    new ItemEdits(editor).drag(Item.surface(0), new Vec3(x, 0, 3));
  }

  private void moveTo(double x) {
    dragTo(x);
    editor.finish();
  }

  private Evaluation settled() throws InterruptedException {
    uiThread.runUntil(() -> results.complete().isPresent());
    return results.complete().orElseThrow();
  }

  @Test
  void aDragIsOneUndoStepAndEscapeLeavesNone() {
    IntStream.range(2, 6).forEach(this::dragTo);
    editor.finish();
    Plan moved = editor.plan();
    dragTo(7);
    editor.cancel();
    assertThat(editor.plan()).isEqualTo(moved);
    assertThat(editor.undoName().get()).isEqualTo("Move Surface 1");
    editor.undo();
    assertThat(editor.plan()).isEqualTo(FIRST);
    assertThat(editor.undoName().get()).isEmpty();
    editor.redo();
    assertThat(editor.plan()).isEqualTo(moved);
  }

  @Test
  void noListenerIsGivenTheOldResultForANewPlan() throws InterruptedException {
    PlanEditor own = new PlanEditor(FIRST);
    List<ResultsModel> models = new ArrayList<>();
    List<Boolean> seen = new ArrayList<>();
    own.planProperty().subscribe((before, now) -> seen.add(models.get(0).complete().isPresent()));
    try (ResultsModel late = new ResultsModel(own, uiThread, Task.on(1))) {
      models.add(late);
      late.request();
      uiThread.runUntil(() -> late.complete().isPresent());
      own.edit("", plan -> plan.withBaseStation(station -> station.withPowerDbm(0)));
    }
    assertThat(seen).containsExactly(false);
  }

  @Test
  void aRefusedEditChangesNothing() {
    assertThat(editor.edit("M", plan -> plan.withBaseStation(station -> station.withAntennas(300))))
        .isFalse();
    assertThat(editor.message().get()).contains("antennas", "1 to 256");
    assertThat(editor.plan()).isEqualTo(FIRST);
    assertThat(editor.undoName().get()).isEmpty();
  }

  @Test
  void theSelectionFollowsAddingDeletingAndUndoing() {
    ItemEdits items = new ItemEdits(editor);
    items.addUser();
    items.duplicate();
    assertThat(editor.selection().get()).isEqualTo(Item.user(1));
    items.delete();
    assertThat(editor.selection().get()).isNull();
    editor.undo();
    assertThat(editor.selection().get()).isEqualTo(Item.user(1));
    assertThat(editor.plan().layout().userCount()).isEqualTo(5);
  }

  @Test
  void resultsKeepComingDuringADragThatNeverPauses() throws InterruptedException {
    Set<Plan> solved = new HashSet<>();
    results.latest().subscribe((before, result) -> solved.add(result.plan()));
    for (int i = 0; solved.size() < 10 && i < 60_000; i++) {
      dragTo(2 + i * 1e-4);
      uiThread.runWaiting();
      Thread.sleep(0, 200_000);
    }
    assertThat(solved).hasSizeGreaterThanOrEqualTo(10);
  }

  @Test
  void atRestTheResultIsThatOfAFreshSolve() throws InterruptedException {
    settled();
    IntStream.range(2, 6).forEach(this::dragTo);
    editor.finish();
    assertThat(results.outdated().get()).isTrue();
    assertThat(results.complete()).isEmpty();
    Evaluation result = settled();
    assertThat(result.averages().sumRates())
        .containsExactly(Evaluator.evaluate(editor.plan(), 3).averages().sumRates());
    assertThat(result.baseline().rates().sumRate())
        .isLessThan(result.first().solution().rates().sumRate());
    assertThat(results.history().points())
        .last()
        .extracting(point -> point.mean().orElseThrow())
        .isEqualTo(result.averages().sumRate().mean());
  }

  @Test
  void aPinnedPlanIsFinishedEvenIfLeftAtOnce() throws InterruptedException {
    moveTo(4);
    results.pin();
    Plan pinned = editor.plan();
    moveTo(5);
    uiThread.runUntil(() -> results.pinned().get() != null && results.pinned().get().draws() == 6);
    assertThat(results.pinned().get().sumRates())
        .containsExactly(Evaluator.evaluate(pinned, 1).averages().sumRates());
    results.restorePinned();
    assertThat(editor.plan()).isEqualTo(pinned);
  }

  @Test
  void unsavedWorkIsKeptUnlessLetGo() throws InterruptedException {
    moveTo(4);
    Plan work = editor.plan();
    document.openExample("one-surface");
    dialogs.answer = Dialogs.Unsaved.SAVE;
    document.openExample("one-surface");
    dialogs.file = folder.resolve("missing/plan.json");
    document.openExample("one-surface");
    assertThat(editor.plan()).isEqualTo(work);
    assertThat(dialogs.errors).singleElement().asString().contains("cannot be written");
    dialogs.file = folder.resolve("plan.json");
    document.openExample("one-surface");
    assertThat(editor.plan()).isEqualTo(Examples.named("one-surface"));
    uiThread.runUntil(() -> !document.recent().isEmpty());
    assertThat(document.recent()).containsExactly(dialogs.file);
    document.open(dialogs.file);
    assertThat(editor.plan()).isEqualTo(work);
    assertThat(dialogs.questions).hasSize(4);
    assertThat(document.title().get()).startsWith("plan.json");
  }

  @Test
  void aBadFileLeavesThePlanAsItWas() throws IOException {
    document.open(
        Files.writeString(
            folder.resolve("bad.json"), "{\"baseStation\": {\"antennas\": -1}, \"surfaces\": []}"));
    assertThat(dialogs.errors)
        .singleElement()
        .asString()
        .contains("baseStation.antennas", "1 to 256");
    assertThat(editor.plan()).isEqualTo(FIRST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2,5|2.5", " −3.5 m|-3.5", "1e2|100", ",5|0.5"})
  void numbersAreReadAsTyped(String typed, double value) {
    assertThat(NumberFormats.parse("x", typed, Limits.COORDINATE)).isEqualTo(value);
  }

  @Test
  void loweringAndRaisingLBringsBackTheSameSurfaces() {
    SurfaceCountEditor count = new SurfaceCountEditor();
    Plan office = ReleasedPlans.named("office");
    for (boolean hold : List.of(false, true)) {
      assertThat(count.set(count.set(count.set(office, 1, hold), 4, hold), 2, hold))
          .isEqualTo(office);
    }

    Plan moved =
        count
            .set(office, 1, false)
            .withLayout(layout -> Edits.move(layout, Item.surface(0), new Vec3(5, 5, 2)));
    assertThat(count.set(moved, 2, false)).isEqualTo(SiteEdits.setSurfaceCount(moved, 2, false));
  }
}
