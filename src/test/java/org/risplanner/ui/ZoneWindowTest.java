package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.math.Vec3;

class ZoneWindowTest extends WindowFixture {
  private Point2D floor(double x, double y) {
    return onScreen(new Vec3(x, y, 0));
  }

  @Test
  void aZoneIsDrawnReshapedMovedAndChecked() throws Exception {
    clickOn("#edit-add").clickOn("Draw a rectangular zone");
    settled();
    pull(floor(3, 4), floor(9, 2));
    type(KeyCode.ESCAPE);
    settled();
    pull(floor(3, 4), floor(1, 4));
    assertThat(plan().layout().zones().get(0).outline().get(0).x()).isCloseTo(1, within(0.15));
    settled();
    pull(floor(5.5, 3), floor(8.5, 3));
    assertThat(plan().layout().zones().get(0).middle().x()).isCloseTo(8.5, within(0.2));

    enter("#zone-sinrDb", "190");
    await(() -> session.results().complete().isPresent() && !session.zones().job().running().get());
    assertThat(text("#zones-outcome")).isEqualTo("The zone fails");
    assertThat(text("#zone-share-1")).isEqualTo("fails: 0.0 %, needs 95 %");
    assertThat(read(() -> session.maps().threshold().get()))
        .isEqualTo(CoverageQuantity.SINR.threshold(plan()));
  }
}
