package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.risplanner.channel.ChannelSet;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;

/** The rest of the window, on the flat scene that stands in where there is no 3D. */
class ControlsTest extends WindowFixture {
  @Override
  boolean solid() {
    return false;
  }

  @Test
  void theFlatSceneSaysWhyAndDoesTheSameJob() throws Exception {
    assertThat(text("#scene-hint")).contains("no 3D");
    pull(onScreen(new Vec3(9, 0, 3)), onScreen(new Vec3(6, 4, 3)));
    Vec3 moved = plan().layout().positionOf(Item.surface(1));
    assertThat(moved.distanceTo(new Vec3(6, 4, 3))).isLessThan(0.15);
    type(KeyCode.RIGHT);
    assertThat(plan().layout().positionOf(Item.surface(1)).x())
        .isCloseTo(moved.x() + 0.1, within(1e-9));
    push(KeyCode.SHORTCUT, KeyCode.D);
    assertThat(plan().layout().surfaces()).hasSize(3);
    type(KeyCode.DELETE);
    assertThat(plan().layout().surfaces()).hasSize(2);
    assertThat(shownRate()).isPositive();
  }

  @Test
  void withTheTotalHeldOneSliderLowersTheOther() throws Exception {
    clickOn("#allocation-hold .thumb");
    drag("#allocation-1-slider .thumb").dropBy(30, 0);
    assertThat(plan().layout().surfaces().get(0).elements()).isGreaterThan(30);
    assertThat(plan().layout().totalElements()).isEqualTo(50);
    clickOn("#edit-undo");
    assertThat(plan()).isEqualTo(FIRST);
    enter("#allocation-surfaces", "5");
    assertThat(plan().layout().surfaces()).hasSize(5).allMatch(surface -> surface.elements() == 10);
    settled();
    moveTo("#heatmap-5");
    assertThat(text("#phase-readout")).matches("Surface 5, row 2, column [23]: [\\d.]+°");
  }

  @Test
  void aBadValueIsNamedWithItsRangeAndChangesNothing() {
    enter("#radio-antennas", "300");
    assertThat(text("#message"))
        .isEqualTo("Antennas M must be a whole number from 1 to 256, not 300.");
    assertThat(plan()).isEqualTo(FIRST);
    enter("#radio-frequencyHz", "5,5");
    assertThat(plan().radio().frequencyHz()).isEqualTo(5.5e9);
    assertThat(text("#message")).isEmpty();
  }

  @Test
  void aDeletionOffersItsUndo() throws Exception {
    interact(
        () -> {
          session.editor().selection().set(Item.surface(1));
        });
    clickOn("#edit-delete");
    assertThat(text("#message")).isEqualTo("Delete Surface 2");
    Node undo = lookup("#message-undo").query();
    await(
        () ->
            undo.localToScene(undo.getBoundsInLocal()).getMaxY()
                < lookup("#status").query().localToScene(0, 0).getY() - 8);
    clickOn(undo);
    assertThat(plan()).isEqualTo(FIRST);
    assertThat(text("#message")).isEmpty();
  }

  @Test
  void extraGainShowsItsWarning() throws Exception {
    moveTo("#radio-frequencyHz").scroll(20, VerticalDirection.DOWN);
    enter("#radio-interSurfaceGainDb", "20");
    settled();
    assertThat(text("#warnings")).contains("passive surfaces");
    clickOn("#warnings");
    assertThat(text("#warning-list .label")).contains("passive surfaces");
    type(KeyCode.ESCAPE);
  }

  @Test
  void closingAsksAndSavingTakesWhatIsBeingTyped() {
    clickOn("#radio-noiseDbm");
    interact(() -> lookup("#radio-noiseDbm").queryTextInputControl().setText("-90"));
    push(KeyCode.SHORTCUT, KeyCode.Q);
    assertThat(dialogs.questions).containsExactly("Two surfaces");
    assertThat(window.isShowing()).isTrue();
    dialogs.file = folder.resolve("saved.json");
    push(KeyCode.SHORTCUT, KeyCode.S);
    assertThat(PlanFiles.read(dialogs.file).radio().noiseDbm()).isEqualTo(-90);
  }

  @Test
  void anUnservedUserIsPointedOutUntilTheObjectiveIsFair() throws Exception {
    enter("#radio-antennas", "2");
    settled();
    assertThat(text("#unserved")).contains("unserved");
    clickOn("#inspector-solver").clickOn("#solver-objective").clickOn("Max–min");
    assertThat(settled().averages().unservedShare(0)).isZero();
    assertThat(lookup("#unserved").query().isVisible()).isFalse();
    assertThat(text("#objective-value")).startsWith("Least rate");
  }

  @Test
  void aSweepIsDrawnOnTheStudiesTab() throws Exception {
    clickOn("#page-studies").clickOn("Sweep the open plan");
    enter("#study-realizations", "2");
    clickOn("#study-run");
    await(
        () ->
            session.studies().charts().containsKey("sweep")
                && !session.studies().job().running().get());
    assertThat(lookup("#study-figure").queryAs(ImageView.class).getImage()).isNotNull();
    assertThat(
            read(
                () ->
                    session
                        .studies()
                        .charts()
                        .get("sweep")
                        .chart()
                        .points()
                        .map(point -> point.y().mean())
                        .toList()))
        .hasSizeGreaterThan(5)
        .isSorted();
  }

  @Test
  void aChannelFileOpensBesideThePlan() throws Exception {
    double rate = shownRate();
    dialogs.file = folder.resolve("channels.mat");
    ChannelFiles.write(ChannelSet.of(FIRST), dialogs.file);
    clickOn("#file-open");
    await(
        () -> session.channels().view().get() != null && !session.channels().job().running().get());
    assertThat(text("#channel-rate")).isEqualTo(String.format(Locale.ROOT, "%.2f", rate));
    assertThat(text("#channel-sizes")).contains("M = 10, K = 3, N = 25 + 25");
    assertThat(plan()).isEqualTo(FIRST);
  }
}
