package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.SubScene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;

class SceneDragTest extends WindowFixture {
  /** Where the 3D pipeline itself puts a node. */
  private Point2D drawn(String id) {
    return read(
        () ->
            lookup("#scene-3d")
                .queryAs(SubScene.class)
                .getRoot()
                .lookup(id)
                .localToScreen(0, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "BASE_STATION,#base-station,-1,-3,0",
    "SURFACE,#surface-1,4,-2,3",
    "CLUSTER,#cluster-1,13,-3,0"
  })
  void draggingMovesItSolvesAgainAndCanBeUndone(
      Item.Kind kind, String id, double x, double y, double z) throws Exception {
    assertThat(read(() -> Platform.isSupported(ConditionalFeature.SCENE3D))).isTrue();
    double before = shownRate();
    Point2D target = onScreen(new Vec3(x, y, z));
    pull(drawn(id), target);
    assertThat(Math.abs(shownRate() - before)).isGreaterThan(0.05);
    Vec3 moved = plan().layout().positionOf(new Item(kind, 0));
    assertThat(moved.distanceTo(new Vec3(x, y, z))).isLessThan(0.15);
    assertThat(moved.z()).isEqualTo(z);
    assertThat(drawn(id).distance(target)).isLessThan(2.5);
    assertThat(text("#sum-rate-change")).contains("from pinned");
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(plan()).isEqualTo(FIRST);
    assertThat(shownRate()).isEqualTo(before);
  }

  @Test
  void theHandleSetsTheRadiusAndShiftTheHeight() throws Exception {
    clickOn("#view-top");
    settled();
    pull(onScreen(new Vec3(18, 0, 0)), onScreen(new Vec3(14, 0, 0)));
    assertThat(plan().layout().clusters().get(0).radius()).isCloseTo(4, within(0.15));
    clickOn("#view-oblique");
    settled();
    press(KeyCode.SHIFT);
    pull(drawn("#surface-2"), onScreen(new Vec3(9, 0, 4.5)));
    release(KeyCode.SHIFT);
    Vec3 lifted = plan().layout().positionOf(Item.surface(1));
    assertThat(lifted.withZ(3)).isEqualTo(new Vec3(9, 0, 3));
    assertThat(lifted.z()).isCloseTo(4.5, within(0.1));
  }

  @Test
  void orbitingPanningAndZoomingMoveOnlyTheCamera() throws Exception {
    List<Point2D> seen = new ArrayList<>(List.of(drawn("#surface-1")));
    pull(new Point2D(850, 120), new Point2D(780, 140));
    for (Runnable step :
        List.<Runnable>of(
            () -> {},
            () -> press(MouseButton.SECONDARY).moveBy(40, -20).release(MouseButton.SECONDARY),
            () -> scroll(2, VerticalDirection.DOWN))) {
      step.run();
      settled();
      assertThat(drawn("#surface-1").distance(seen.get(seen.size() - 1))).isGreaterThan(10);
      assertThat(drawn("#surface-1").distance(onScreen(new Vec3(1, 0, 3)))).isLessThan(1);
      seen.add(drawn("#surface-1"));
    }
    assertThat(plan()).isEqualTo(FIRST);
  }
}
