package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.risplanner.Buildings;
import org.risplanner.ReleasedPlans;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;

class SiteWindowTest extends WindowFixture {
  @Override
  Plan firstPlan() {
    return Buildings.idealised(Examples.emptySite());
  }

  private void clickAt(double x, double y) throws TimeoutException {
    await(() -> true);
    clickOn(onScreen(new Vec3(x, y, 0)));
  }

  @Test
  void aFloorIsTracedAPanelMountedAndTheCoverageRead() throws Exception {
    dialogs.file =
        Files.write(
            folder.resolve("floor.png"),
            Examples.named("office").attachments().floorPlan().picture().bytes());
    clickOn("#site-floorPlan");
    await(() -> session.imports().drawing().get() != null);
    clickAt(5, 5);
    clickAt(25, 5);
    enter("#scale-length", "12");
    assertThat(plan().attachments().floorPlan().width()).isCloseTo(18, within(0.1));

    clickOn("#site-walls");
    for (double[] corner :
        new double[][] {{1, 1}, {16, 1.1}, {15.9, 10}, {1.05, 10.1}, {1.1, 1.05}}) {
      clickAt(corner[0], corner[1]);
    }
    type(KeyCode.ESCAPE);
    List<Wall> walls = plan().layout().walls();
    assertThat(walls)
        .hasSize(4)
        .allMatch(wall -> wall.from().x() == wall.to().x() || wall.from().y() == wall.to().y());
    assertThat(walls.get(3).to()).isEqualTo(walls.get(0).from());

    clickOn("#edit-add").clickOn("Add surface (RIS)");
    settled();
    pull(onScreen(plan().layout().positionOf(Item.surface(0))), onScreen(new Vec3(7, 10.1, 2.4)));
    Surface mounted = plan().layout().surfaces().get(0);
    assertThat(mounted.mounting().azimuthDeg()).isEqualTo(-90);
    assertThat(mounted.position().y()).isCloseTo(walls.get(2).from().y() - 0.13, within(0.001));
    assertThat(settled().first().warnings()).isEmpty();

    clickOn("#map-choice").clickOn("SINR");
    await(() -> session.maps().result().get() != null && !session.maps().job().running().get());
    moveTo(onScreen(new Vec3(12, 8, 0)));
    double read = Double.parseDouble(text("#map-readout").replaceAll(".*: | dB", ""));
    assertThat(read).isCloseTo(settled().averages().userSinrDb(0), within(0.15));

    clickAt(16, 8);
    assertThat(read(() -> session.editor().selection().get())).isEqualTo(Item.wall(1));
    settled();
    pull(onScreen(walls.get(1).to()), onScreen(new Vec3(14, 7, 0)));
    assertThat(plan().layout().walls().get(2).from())
        .isEqualTo(plan().layout().walls().get(1).to())
        .isNotEqualTo(walls.get(1).to());
    clickOn("#page-budget");
    await(() -> session.budgets().result().get() != null);
    assertThat(lookup("#budget-paths").queryTableView().getItems().toString())
        .contains("direct", "via S1");
  }

  @Test
  void aWrongOrderIsPointedOutAndTheHandleTurnsAPanel() throws Exception {
    interact(() -> session.editor().edit("", old -> ReleasedPlans.named("z-corridor")));
    clickOn("#view-top");
    settled();
    clickOn(onScreen(new Vec3(12.5, 0.5, 2.2))).clickOn("#selection-later");
    assertThat(shownRateBelow(0.01)).isTrue();
    assertThat(text("#warnings")).contains("the order 2, 1");
    clickOn("#status-reorder");
    assertThat(plan()).isEqualTo(ReleasedPlans.named("z-corridor"));
    settled();
    Point2D panel = onScreen(new Vec3(12.5, 0.5, 2.2));
    clickOn(panel);
    settled();
    pull(panel.add(-37, -37), panel.add(0, -60));
    assertThat(plan().layout().surfaces().get(0).mounting().azimuthDeg())
        .isCloseTo(90, within(3.0));
    clickOn("#selection-aim");
    assertThat(plan().layout().surfaces().get(0).mounting().azimuthDeg())
        .isCloseTo(137, within(1.0));
  }

  private boolean shownRateBelow(double rate) throws TimeoutException {
    return settled().averages().sumRate().mean() < rate;
  }
}
