package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Node;
import javafx.scene.SubScene;
import org.junit.jupiter.api.Test;
import org.risplanner.ReleasedPlans;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Item;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;

class BuildingWindowTest extends WindowFixture {
  @Override
  Plan firstPlan() {
    return ReleasedPlans.named("l-corridor").withSampling(sampling -> sampling.withRealizations(2));
  }

  private List<Point3D> bounces() {
    return read(
        () ->
            lookup("#scene-3d").queryAs(SubScene.class).getRoot().lookupAll("#bounce").stream()
                .filter(Node::isVisible)
                .map(node -> node.localToParent(Point3D.ZERO))
                .toList());
  }

  @Test
  void aSitePlanIsSwitchedItsPathsAreDrawnAndItsBuildingEdited() throws Exception {
    assertThat(text("#warnings")).contains("leaves reflections");
    clickOn("#status-multipath");
    assertThat(settled().first().warnings())
        .singleElement()
        .asString()
        .startsWith("One subcarrier");
    assertThat(plan().model()).isEqualTo(Model.MULTIPATH);
    assertThat(plan().environment().ceiling().height()).isEqualTo(3);
    assertThat(bounces()).isEmpty();
    Point2D panel = onScreen(plan().layout().positionOf(Item.surface(0)));
    clickOn(panel);
    settled();
    List<Point3D> before = bounces();
    assertThat(before).hasSizeGreaterThan(8);
    pull(panel, onScreen(new Vec3(14.5, 6, 2.2)));
    double bare = settled().averages().sumRate().mean();
    assertThat(bounces()).isNotEmpty().doesNotContainAnyElementsOf(before);
    clickOn("#inspector-building");
    enter("#building-clutterDbPerMetre", "1");
    assertThat(shownRate()).isLessThan(bare);
    enter("#ceiling-permittivity", "2");
    assertThat(plan().environment().ceiling().material().permittivity(1e9)).isEqualTo(2);
    clickOn("#ceiling-present");
    assertThat(plan().environment().ceiling()).isNull();
    clickOn("#page-budget");
    await(() -> session.budgets().result().get() != null);
    assertThat(lookup("#budget-legs").queryTableView().getItems().toString())
        .contains("BS › U1", "off wall");
  }

  @Test
  void fixedControlIsChosenAndTheBandAndTheVerdictAreShown() throws Exception {
    enter("#radio-subcarriers", "4");
    clickOn("#inspector-solver").clickOn("#solver-control").clickOn("Fixed");
    clickOn("#results-band");
    assertThat(shownRate()).isPositive();
    assertThat(plan().solver().control()).isEqualTo(Control.FIXED);
    assertThat(lookup("#band-chart").query().isVisible()).isTrue();
    await(() -> session.verdict().text().get().contains("do as well"));
    assertThat(text("#verdict")).contains("one fixed phase setting, 4 subcarriers", "a gain of");
    enter("#solver-targetRate", "50");
    settled();
    assertThat(text("#users-served")).startsWith("0 of 1");
  }
}
