package org.risplanner.ui.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import javafx.geometry.BoundingBox;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.math.Vec3;
import org.risplanner.ui.scene.shapes.SceneCamera;

class PointerDragTest {
  private static final Vec3 POINT = new Vec3(3, 1, 2);

  @Test
  void aPointStaysUnderThePointerFromAnyAngle() {
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      SceneCamera view =
          new SceneCamera(
              Vec3.ZERO,
              random.nextDouble(360),
              random.nextDouble(20, 90),
              20,
              random.nextBoolean(),
              900,
              600);
      Point2D grabbed = view.project(POINT).add(4, -3);
      Point2D by = new Point2D(random.nextDouble(-80, 80), random.nextDouble(-80, 80));
      Vec3 moved =
          new PointerDrag(view, POINT, grabbed, PointerDrag.Mode.FREE)
              .to(grabbed.add(by))
              .orElseThrow();
      assertThat(moved.z()).isEqualTo(2);
      assertThat(view.project(moved).distance(view.project(POINT).add(by))).isLessThan(1);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 90})
  void liftingChangesTheHeightAlone(double elevation) {
    SceneCamera view = SceneCamera.OBLIQUE.turned(20, elevation, false);
    Vec3 moved =
        new PointerDrag(view, POINT, view.project(POINT), PointerDrag.Mode.HEIGHT)
            .to(view.project(POINT).add(25, -40))
            .orElseThrow();
    assertThat(moved.withZ(2)).isEqualTo(POINT);
    assertThat(moved.z()).isBetween(3.0, 4.0);
  }

  @Test
  void nothingIsDraggedPastTheHorizon() {
    SceneCamera view = SceneCamera.OBLIQUE.turned(0, 10, false);
    assertThat(
            new PointerDrag(view, Vec3.ZERO, view.project(Vec3.ZERO), PointerDrag.Mode.FREE)
                .to(new Point2D(400, 0)))
        .isEmpty();
  }

  @Test
  void zoomingHoldsThePointUnderThePointerAndFramingShowsAll() {
    SceneCamera top = SceneCamera.OBLIQUE.turned(0, 90, true);
    Vec3 onFloor = POINT.withZ(0);
    assertThat(top.zoomed(3, top.project(onFloor)).project(onFloor).distance(top.project(onFloor)))
        .isLessThan(1e-6);
    List<Vec3> points = List.of(POINT, new Vec3(500, -200, 0), new Vec3(90, 700, 30));
    SceneCamera framed = SceneCamera.OBLIQUE.framing(points);
    assertThat(points)
        .allMatch(point -> new BoundingBox(0, 0, 800, 600).contains(framed.project(point)));
  }
}
