package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.risplanner.Buildings;
import org.risplanner.io.Drawings;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Wall;

class ImportWindowTest extends WindowFixture {
  @Override
  Plan firstPlan() {
    return Buildings.idealised(Examples.emptySite())
        .withSampling(sampling -> sampling.withRealizations(2));
  }

  private Point2D floor(double x, double y) throws TimeoutException {
    await(() -> true);
    return onScreen(new Vec3(x, y, 0));
  }

  @Test
  void aDrawingIsPreviewedImportedAndUndone() throws Exception {
    dialogs.file =
        Files.writeString(folder.resolve("house.dxf"), Drawings.file(4, "", Drawings.house(1)));
    push(KeyCode.CONTROL, KeyCode.I);
    await(
        () ->
            session.buildings().result().get() != null
                && !session.buildings().job().running().get());
    clickOn("#import-layer-furniture")
        .clickOn(
            lookup(".list-cell")
                .match(
                    (Labeled cell) ->
                        "Walls".equals(cell.getText()) && cell.getScene() != window.getScene())
                .<Labeled>query());
    await(
        () ->
            session.buildings().result().get().result().plan().layout().walls().size() == 7
                && !session.buildings().job().running().get());
    clickOn("#import-view-crop");
    pull(onSheet(-0.9, -0.9), onSheet(4, 8.6));
    await(
        () ->
            session.buildings().options().crop() != null
                && !session.buildings().job().running().get());
    clickOn("#import-view-measure");
    // The ends are taken from the corners nearby, which are 8.2 apart.
    pull(onSheet(-0.15, -0.15), onSheet(-0.15, 8.15));
    enter("#import-trueLength", "12.3");
    await(() -> !session.buildings().job().running().get());
    assertThat(plan()).isEqualTo(firstPlan());
    clickOn("#import-apply");
    assertThat(plan().layout().walls()).hasSize(5);
    assertThat(plan().layout().walls().stream().mapToDouble(Wall::length).max().orElseThrow())
        .isCloseTo(12, within(1e-3));
    clickOn("#edit-undo");
    assertThat(plan()).isEqualTo(firstPlan());
    assertThat(dialogs.errors).isEmpty();
  }

  @Test
  void aRoomIsDraggedADoorOpenedAndAHornAimed() throws Exception {
    clickOn("#menu-site").clickOn("Draw a room");
    pull(floor(3, 3), floor(10, 7));
    assertThat(plan().layout().walls()).hasSize(4);
    assertThat(plan().layout().walls().stream().mapToDouble(Wall::length).sum())
        .isCloseTo(22, within(0.3));
    clickOn("#menu-site").clickOn("Place doors");
    clickOn(floor(6, 3));
    assertThat(plan().layout().walls().get(0).openings())
        .extracting(Opening::open)
        .containsExactly(false);
    clickOn(floor(6.1, 3));
    assertThat(plan().layout().walls().get(0).openings())
        .extracting(Opening::open)
        .containsExactly(true);
    type(KeyCode.ESCAPE);
    clickOn(floor(12, 8)).clickOn("#antenna-pattern").clickOn("Horn");
    Point2D user = floor(12, 8);
    pull(user.add(60, 0), user.add(0, 70));
    assertThat(plan().layout().users().get(0).antenna().azimuthDeg()).isCloseTo(-90, within(3.0));
    assertThat(plan().layout().users().get(0).gainDbi()).isCloseTo(17, within(0.5));
  }

  @Test
  void aSurveyCalibratesTheBuilding() throws Exception {
    dialogs.file =
        Files.writeString(
            folder.resolve("walk.csv"),
            "x,y,rssi\n"
                + IntStream.range(4, 14)
                    .mapToObj(x -> x + ",5,-" + (55 + x) + "\n")
                    .collect(Collectors.joining()));
    push(KeyCode.CONTROL, KeyCode.I);
    await(() -> session.surveys().result().get() != null);
    assertThat(text("#survey-errors")).contains("points left out");
    clickOn("#survey-apply");
    assertThat(plan().attachments().survey().points()).hasSize(10);
    assertThat(text("#survey-status")).startsWith("Calibrated");
  }

  private Point2D onSheet(double x, double y) throws TimeoutException {
    await(() -> session.buildings().sheet().get() != null);
    Region area = read(() -> session.buildings().sheet().get().area());
    Bounds picture = bounds(lookup("#import-sheet").<Node>query()).query();
    double scale = picture.getWidth() / area.size().x();
    return new Point2D(
        picture.getMinX() + scale * (x - area.min().x()),
        picture.getMaxY() - scale * (y - area.min().y()));
  }
}
