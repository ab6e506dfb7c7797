package org.risplanner.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Item;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;
import org.risplanner.plan.ZoneArea;
import org.risplanner.task.Task;
import org.risplanner.ui.model.editing.ItemEdits;
import org.risplanner.ui.model.editing.PlanEditor;
import org.risplanner.ui.model.editing.ZoneDrawing;
import org.risplanner.ui.model.results.CoverageMapModel;
import org.risplanner.ui.model.results.ZonesModel;

class ZonesTest {
  private static final List<Vec3> HALL = Zone.rectangle(new Vec3(2, 4, 0), new Vec3(8, 10, 0));

  /** One panel of 8 × 8, and a hall that it covers in part. */
  private static final String PLAN =
      """
      {"format": 1, "model": "site", "links": "chain", "frequencyHz": 28e9, "bandwidthHz": 1e8,
       "ricianFactor": "infinite", "realizations": 2,
       "solver": {"control": "fixed", "objective": "coverage", "iterations": 20},
       "baseStation": {"position": [-4, 5, 2.5], "antennas": 1, "powerDbm": 40},
       "surfaces": [{"position": [0, 0, 2.4], "columns": 8, "rows": 8, "azimuthDeg": 90}],
       "zones": [{"name": "Hall", "outline": [[2, 4], [8, 4], [8, 10], [2, 10]], "rateMbps": 300}]}
      """;

  @TempDir Path folder;
  private final TestUiThread uiThread = new TestUiThread();
  private Session session;
  private PlanEditor editor;
  private CoverageMapModel maps;

  @BeforeEach
  void start() {
    session =
        Session.start(
            PlanFiles.parse(PLAN),
            null,
            new ScriptedDialogs(),
            new RecentFiles(folder.resolve("recent.txt")),
            uiThread);
    session.proceed();
    editor = session.editor();
    maps = session.maps();
  }

  @AfterEach
  void stop() {
    session.close();
  }

  private ZoneCheck atRest() throws InterruptedException {
    uiThread.runUntil(
        () -> session.results().complete().isPresent() && !session.zones().job().running().get());
    assertThat(session.zones().result().get().draft()).isFalse();
    return session.zones().result().get().check();
  }

  private void awaitMap(CoverageQuantity quantity) throws InterruptedException {
    uiThread.runUntil(
        () -> maps.result().get() != null && maps.result().get().quantity() == quantity);
  }

  @Test
  void theShareFollowsADragAndRestsOnThatOfTheCommandLine() throws InterruptedException {
    double before = atRest().share();
    List<ZonesModel.Checked> seen = new ArrayList<>();
    session.zones().result().subscribe((old, checked) -> seen.add(checked));
    new ItemEdits(editor).drag(Item.zone(0), new Vec3(6, 9, 1.2));
    uiThread.runUntil(() -> !seen.isEmpty());
    editor.finish();

    assertThat(atRest()).isEqualTo(Simulation.of(editor.plan()).zones(Task.on(1)));
    assertThat(atRest().share()).isPositive().isLessThan(before);
  }

  @Test
  void theMapIsOfTheFinishedSetting() throws InterruptedException {
    atRest();
    uiThread.runUntil(() -> !maps.job().running().get());
    FloorMap shown = maps.result().get().map();
    Plan plan = editor.plan();
    FloorMap fresh =
        Coverage.ofInstalled(plan, CoverageQuantity.RATE, Simulation.of(plan).field(Task.on(1)))
            .map(shown.cells(), Task.on(1));
    assertThat(shown.quantile(0.5)).isEqualTo(fresh.quantile(0.5));
  }

  @Test
  void theThresholdIsTheRequirement() throws InterruptedException {
    assertThat(maps.quantity().get()).isEqualTo(CoverageQuantity.RATE);
    assertThat(maps.threshold().get()).isEqualTo(300);
    maps.enterThreshold(80);
    assertThat(editor.plan().layout().requirement()).isEqualTo(Requirement.ofRate(80));
    assertThat(maps.threshold().get()).isEqualTo(80);
    editor.undo();
    assertThat(maps.threshold().get()).isEqualTo(300);

    maps.passFail().set(true);
    awaitMap(CoverageQuantity.MARGIN);
    assertThat(maps.threshold().get()).isZero();
    maps.passFail().set(false);
    awaitMap(CoverageQuantity.RATE);
    assertThat(maps.threshold().get()).isEqualTo(300);
  }

  @Test
  void onlyACodebookHasAMapOfItsSettings() {
    assertThat(CoverageMapModel.offered(editor.plan())).doesNotContain(CoverageQuantity.SETTING);
    editor.edit("", plan -> plan.withSolver(solver -> solver.withControl(Control.CODEBOOK)));
    assertThat(CoverageMapModel.offered(editor.plan())).contains(CoverageQuantity.SETTING);
    maps.quantity().set(CoverageQuantity.SETTING);
    editor.undo();
    assertThat(maps.quantity().get()).isEqualTo(CoverageQuantity.RATE);
  }

  @Test
  void aRoomBecomesAZoneInOneUndoStep() throws InterruptedException {
    ZoneDrawing drawing = session.zoneDrawing();
    drawing.addRoom(new Vec3(22, 2, 0));
    uiThread.runUntil(() -> !drawing.job().running().get());
    assertThat(editor.message().get()).contains("do not enclose");

    Vec3 corner = new Vec3(20, 0, 0);
    Vec3 opposite = new Vec3(24, 5, 0);
    editor.editLayout(
        "",
        layout ->
            SiteEdits.addRoom(
                layout, corner, opposite, Wall.of(corner, opposite, Material.CONCRETE)));
    Plan before = editor.plan();
    drawing.addRoom(new Vec3(22, 2, 0));
    uiThread.runUntil(() -> !drawing.job().running().get());
    assertThat(editor.selection().get()).isEqualTo(Item.zone(1));
    assertThat(new ZoneArea(editor.plan().layout(), 1).squareMetres())
        .isCloseTo(3.7 * 4.7, within(1e-6));
    editor.undo();
    assertThat(editor.plan()).isEqualTo(before);
  }

  @Test
  void aFaultyZoneIsKeptWithItsMessage() throws InterruptedException {
    session.zoneDrawing().add(List.of(HALL.get(0), HALL.get(2), HALL.get(1), HALL.get(3)));
    assertThat(atRest().passes()).isFalse();
    assertThat(session.zones().result().get().faults().get(1)).contains("crosses itself");

    ItemEdits items = new ItemEdits(editor);
    editor.select(List.of(Item.zone(0), Item.zone(1)));
    items.duplicate();
    assertThat(editor.selected().get()).containsExactlyInAnyOrder(Item.zone(1), Item.zone(3));
    items.delete();
    assertThat(atRest().zones()).hasSize(2);
  }

  @Test
  void sizingIsForTheZonesOwnRequirement() throws InterruptedException {
    maps.enterThreshold(50);
    session.advice().size(1e5, 0, false);
    uiThread.runUntil(() -> session.advice().result().get() != null);
    assertThat(session.advice().result().get().refused()).isFalse();
    session.advice().apply();
    assertThat(atRest().passes()).isTrue();
  }

  @Test
  void theColoursReachTheRequirementWhereTheMapDoes() throws InterruptedException {
    maps.quantity().set(CoverageQuantity.SINR);
    atRest();
    uiThread.runUntil(() -> !maps.job().running().get());
    double high = maps.result().get().colours().high();
    maps.enterThreshold(high + 1);
    editor.edit("", plan -> plan.withBaseStation(station -> station.withPowerDbm(52)));
    atRest();
    uiThread.runUntil(() -> !maps.job().running().get());
    assertThat(maps.result().get().colours().high()).isGreaterThan(high + 1);
  }
}
