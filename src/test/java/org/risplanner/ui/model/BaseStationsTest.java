package org.risplanner.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.User;
import org.risplanner.ui.model.common.Texts;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.ItemPlacing;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.results.CoverageMapModel;
import org.risplanner.ui.model.results.MapLayer;
import org.risplanner.ui.model.results.Senders;

class BaseStationsTest {
  /** Two cells on one channel with a user in each, and a spare that is off. */
  private static final String PLAN =
      """
      {"format": 1, "model": "site", "links": "all", "surfaces": [], "frequencyHz": 5.18e9,
       "bandwidthHz": 2e7, "ricianFactor": "infinite", "realizations": 1, "solver": {"starts": 1},
       "baseStation": {"name": "Spare", "position": [10, 9, 2.5], "antennas": 3, "enabled": false},
       "otherBaseStations": [
         {"name": "AP-1", "position": [0, 0, 2.5], "antennas": 2, "powerDbm": 10},
         {"position": [20, 0, 2.5], "antennas": 2, "powerDbm": 10}],
       "users": [{"position": [18, 2, 1.2]}, {"position": [2, 3, 1.2]}],
       "zones": [{"name": "Hall", "outline": [[0, 1], [6, 1], [6, 5], [0, 5]], "rateMbps": 30,
                  "uplinkMbps": 5, "users": 0}]}
      """;

  private final Plan first = PlanFiles.parse(PLAN);
  private final PlanEditor editor = new PlanEditor(first);
  private final ItemEdits items = new ItemEdits(editor);
  private final TestUiThread uiThread = new TestUiThread();

  @TempDir Path folder;

  private List<BaseStation> stations() {
    return editor.plan().layout().baseStations();
  }

  private void select(Integer... indices) {
    editor.select(Stream.of(indices).map(Item::baseStation).toList());
  }

  private Session start() {
    Session session =
        Session.start(
            first,
            null,
            new ScriptedDialogs(),
            new RecentFiles(folder.resolve("recent.txt")),
            uiThread);
    session.proceed();
    return session;
  }

  @Test
  void theyArePlacedCopiedAndMovedTogether() {
    new ItemPlacing(editor).place(Item.Kind.BASE_STATION, new Vec3(7, 7, 0), 0.1);
    assertThat(stations().get(3).position()).isEqualTo(new Vec3(7, 7, 2.5));
    assertThat(editor.undoName().get()).isEqualTo("Place Base station 4");

    select(0, 1);
    items.duplicate();
    assertThat(stations())
        .extracting(BaseStation::name)
        .containsExactly("Spare", "Spare 2", "AP-1", "AP-2", "", "");
    items.nudge(new Vec3(1, 0, 0));
    editor.finish();
    assertThat(stations().get(3).position()).isEqualTo(new Vec3(1.5, -0.5, 2.5));
    assertThat(stations().get(2).position()).isEqualTo(new Vec3(0, 0, 2.5));

    IntStream.range(0, 3).forEach(step -> editor.undo());
    assertThat(editor.plan()).isEqualTo(first);
  }

  @Test
  void theLastThatIsOnStays() {
    select(1, 2);
    items.switchBaseStations(false);
    assertThat(editor.message().get()).contains("needs a base station that is on");
    assertThat(editor.plan()).isEqualTo(first);

    select(0, 2);
    items.switchBaseStations(false);
    assertThat(editor.undoName().get()).isEqualTo("Switch off Base station 3");
    select(1);
    for (Runnable refused :
        List.<Runnable>of(items::delete, () -> items.switchBaseStations(false))) {
      editor.message().set("");
      refused.run();
      assertThat(editor.message().get()).startsWith("AP-1 is the only base station that is on");
      assertThat(stations()).extracting(BaseStation::enabled).containsExactly(false, true, false);
    }

    editor.undo();
    select(0, 1, 2);
    items.delete();
    assertThat(stations()).extracting(BaseStation::name).containsExactly("AP-1");
    assertThat(editor.message().get()).startsWith("AP-1 was not deleted");
  }

  @Test
  void aStreamLeavesItsOwnBaseStationAndUnderJointTheOthers() {
    assertThat(Senders.of(Evaluator.evaluate(first, 1)))
        .containsExactly(new Senders(2, List.of()), new Senders(1, List.of()));

    Plan joint =
        first
            .withSolver(solver -> solver.withCooperation(Cooperation.JOINT))
            .withLayout(layout -> layout.withUsers(List.of(User.at(new Vec3(12, 2, 1.2)))));
    assertThat(Senders.of(Evaluator.evaluate(joint, 1)))
        .containsExactly(new Senders(2, List.of(1)));
  }

  @Test
  void steppingIsRefusedAndTheMapOfServersGoesWithTheSecond() throws InterruptedException {
    try (Session session = start()) {
      CoverageMapModel maps = session.maps();
      maps.quantity().set(CoverageQuantity.SERVER);
      maps.passFail().set(true);
      uiThread.runUntil(() -> maps.result().get() != null);
      MapLayer layer = maps.result().get();
      assertThat(layer.map().at(new Vec3(2, 2, 0))).hasValue(2);
      assertThat(maps.showsPassFail()).isFalse();

      session.stepper().open().set(true);
      assertThat(maps.quantity().get()).isEqualTo(CoverageQuantity.SERVER);
      uiThread.runUntil(() -> !session.stepper().open().get());
      assertThat(session.editor().message().get()).startsWith("Algorithm 1 takes one base station");

      session
          .editor()
          .editLayout("", layout -> Edits.switchBaseStations(layout, List.of(1), false));
      assertThat(maps.quantity().get()).isEqualTo(CoverageQuantity.RATE);
      session.stepper().open().set(true);
      uiThread.runUntil(
          () -> session.stepper().step().get() != null || !session.stepper().open().get());
      assertThat(session.editor().message().get()).isEmpty();
    }
  }

  @Test
  void aThresholdLeavesTheOtherDirectionsRequirement() {
    try (Session session = start()) {
      session.maps().enterThreshold(40);
      session.maps().quantity().set(CoverageQuantity.UPLINK);
      assertThat(session.maps().threshold().get()).isEqualTo(5);
      assertThat(session.editor().plan().layout().requirement())
          .isEqualTo(Requirement.ofRate(40).withUplinkMbps(5));
      session.maps().enterThreshold(8);
      assertThat(session.editor().plan().layout().requirement())
          .isEqualTo(Requirement.ofRate(40).withUplinkMbps(8));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2412, Wi-Fi 1",
    "2484, Wi-Fi 14",
    "5180, Wi-Fi 36",
    "5210, Wi-Fi 42",
    "5745, Wi-Fi 149",
    "5955, Wi-Fi 1",
    "7115, Wi-Fi 233",
    "2400, ''",
    "2477, ''",
    "3500, ''",
    "5181, ''",
    "5400, ''",
    "28000, ''"
  })
  void onlyAWifiChannelHasANumber(double megahertz, String words) {
    assertThat(Texts.wifiChannel(1e6 * megahertz)).isEqualTo(words);
  }
}
