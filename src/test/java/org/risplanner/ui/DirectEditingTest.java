package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.Callable;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.report.text.Table;
import org.risplanner.ui.scene.SceneView;

class DirectEditingTest extends WindowFixture {
  private static final Vec3 FIRST_USER = new Vec3(4, 2, 1.2);
  private static final Vec3 SECOND_USER = new Vec3(7, 2, 1.2);

  @Override
  boolean solid() {
    return false;
  }

  @Override
  Plan firstPlan() {
    return PlanFiles.parse(
        """
        {"format": 1, "model": "site", "surfaces": [], "ricianFactor": "infinite",
         "frequencyHz": 5500000000,
         "baseStation": {"position": [1, 6, 2.4], "antennas": 4, "powerDbm": 10},
         "users": [{"position": [4, 2, 1.2]}, {"position": [7, 2, 1.2]}],
         "walls": [{"from": [0, 0], "to": [12, 0]}, {"from": [12, 0], "to": [12, 8]},
                   {"from": [12, 8], "to": [0, 8]}, {"from": [0, 8], "to": [0, 0]}]}
        """);
  }

  private List<Item> selected() {
    return read(() -> session.editor().selected().get());
  }

  @Test
  void thingsArePlacedByClickingAndEscapeLeavesTheTool() throws Exception {
    clickOn("#view-top").clickOn("#edit-add").clickOn("Place users by clicking");
    clickOn(onScreen(new Vec3(9, 5, 0))).type(KeyCode.ESCAPE).clickOn(onScreen(new Vec3(6, 5, 0)));
    assertThat(plan().layout().users()).hasSize(3);
    assertThat(plan().layout().users().get(2).position().distanceTo(new Vec3(9, 5, 1.2)))
        .isLessThan(0.1);

    rightClickOn(onScreen(new Vec3(5, 7.85, 0))).clickOn("Add a surface (RIS) here");
    assertThat(plan().layout().surfaces().get(0).mounting().normal().y())
        .isCloseTo(-1, within(1e-9));
    assertThat(text("#selection-mounting")).contains("on wall 3");
    await(() -> session.verdict().result().get() != null);
    double gain =
        shownRate()
            - Evaluator.evaluate(plan().withoutSurfaces().orElseThrow(), 1)
                .averages()
                .sumRate()
                .mean();
    assertThat(text("#gain-over-none")).startsWith("+" + Table.figure(gain, 2));
    assertThat(text("#users-served")).isEqualTo("3 of 3 users served");

    enter("#allocation-surfaces", "0");
    assertThat(plan().layout().surfaces()).isEmpty();
  }

  @Test
  void aBaseStationIsAddedDraggedAndSwitchedOff() throws Exception {
    clickOn("#view-top")
        .rightClickOn(onScreen(new Vec3(10, 6, 0)))
        .clickOn("Add a base station here");
    enter("#station-name", "East");
    enter("#selection-frequencyHz", "5.18");
    assertThat(text("#selection-frequencyHz-note")).isEqualTo("Wi-Fi 36");
    enter("#selection-frequencyHz", "");
    pull(onScreen(new Vec3(10, 6, 2.4)), onScreen(new Vec3(8, 4, 2.4)));
    BaseStation east = plan().layout().baseStations().get(1);
    assertThat(east.position().distanceTo(new Vec3(8, 4, 2.4))).isLessThan(0.1);
    assertThat(east.frequencyHz()).isZero();
    settled();
    assertThat(lookup("#user-rates .source").queryAllAs(Label.class))
        .extracting(Label::getText)
        .containsExactlyInAnyOrder("East", "East");

    clickOn("#station-enabled");
    settled();
    assertThat(lookup("East: off").tryQuery()).isPresent();
    rightClickOn(onScreen(new Vec3(1, 6, 2.4))).clickOn("Switch off");
    assertThat(text("#message")).startsWith("Base station 1 is the only base station that is on");
  }

  @Test
  void severalThingsAreMovedCopiedAndDeletedTogether() throws Exception {
    clickOn("#view-top").clickOn(onScreen(FIRST_USER));
    press(KeyCode.SHIFT).clickOn(onScreen(SECOND_USER)).release(KeyCode.SHIFT);
    assertThat(selected()).containsExactly(Item.user(0), Item.user(1));
    pull(onScreen(FIRST_USER), onScreen(new Vec3(5, 4, 1.2)));
    assertThat(plan().layout().users().get(1).position().distanceTo(new Vec3(8, 4, 1.2)))
        .isLessThan(0.1);
    clickOn("#edit-undo").clickOn(onScreen(new Vec3(9, 6, 0)));
    assertThat(plan()).isEqualTo(firstPlan());
    assertThat(selected()).isEmpty();

    press(KeyCode.SHIFT);
    pull(onScreen(new Vec3(2.5, 3.5, 0)), onScreen(new Vec3(9, 1, 0)));
    release(KeyCode.SHIFT);
    assertThat(selected()).containsExactly(Item.user(0), Item.user(1));
    enter("#selection-height", "2");
    assertThat(plan().layout().users()).allMatch(user -> user.position().z() == 2);
    rightClickOn(onScreen(SECOND_USER)).clickOn("Duplicate");
    assertThat(plan().layout().users()).hasSize(4);
    rightClickOn(onScreen(plan().layout().users().get(3).position())).clickOn("Delete");
    assertThat(plan().layout().users())
        .extracting(User::position)
        .containsExactly(FIRST_USER.withZ(2), SECOND_USER.withZ(2));
  }

  @Test
  void theSidePanelsFoldAwayAndUsersShowWhetherTheyMeetTheTarget() throws Exception {
    Callable<Double> width = () -> lookup("#scene").queryAs(SceneView.class).getWidth();
    double open = read(width);
    clickOn("#view-inspector").clickOn("#view-results");
    await(() -> width.call() > 1270);
    clickOn("#view-inspector").clickOn("#view-results").push(KeyCode.CONTROL, KeyCode.W);
    await(() -> width.call() > 1270);
    type(KeyCode.ESCAPE);
    await(() -> width.call() == open);

    interact(
        () ->
            session
                .editor()
                .edit("", plan -> plan.withSolver(solver -> solver.withTargetRate(90))));
    settled();
    assertThat(lookup("#user-rates .row:below-target").queryAll()).hasSize(2);
    interact(
        () ->
            session
                .editor()
                .edit(
                    "",
                    plan ->
                        plan.withBaseStation(station -> station.withPowerDbm(-30))
                            .withRadio(radio -> RadioFields.NOISE.set(radio, 0))));
    settled();
    assertThat(text("#sum-rate")).isEqualTo("No service");
    await(
        () -> session.verdict().result().get() != null && !session.verdict().job().running().get());
    assertThat(lookup("#unserved").query().isVisible()).isFalse();
  }

  @Test
  void noValueOfTheGridLiesUnderAName() throws Exception {
    clickOn("#view-top");
    Node tick =
        lookup(
                (Node node) ->
                    node instanceof Text text
                        && text.isVisible()
                        && text.getText().startsWith("x = "))
            .query();
    Bounds place = read(() -> tick.localToScreen(tick.getLayoutBounds()));
    // A user's name stands just above its ball.
    pull(onScreen(FIRST_USER), new Point2D(place.getCenterX(), place.getCenterY() + 16));
    settled();
    Node name =
        lookup(
                (Node node) ->
                    node instanceof Label label
                        && label.getStyleClass().contains("tag")
                        && label.getText().startsWith("User 1"))
            .query();
    assertThat(read(() -> name.localToScreen(name.getLayoutBounds()).intersects(place))).isTrue();
    assertThat(read(tick::isVisible)).isFalse();
    clickOn("#edit-undo");
    await(tick::isVisible);
  }
}
