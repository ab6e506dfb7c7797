package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Item;
import org.risplanner.ui.model.advice.AllocationCurveModel;
import org.risplanner.ui.model.common.Texts;

class KeyboardWindowTest extends WindowFixture {
  private String focused() {
    return read(() -> String.valueOf(window.getScene().getFocusOwner().getId()));
  }

  private void tabTo(String id) {
    for (int stops = 0; stops < 90 && !focused().equals(id); stops++) {
      interactNoWait(
          () ->
              window
                  .getScene()
                  .getFocusOwner()
                  .fireEvent(
                      new KeyEvent(
                          KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false)));
    }
    assertThat(focused()).isEqualTo(id);
  }

  @Test
  void thePlanIsEditedAndReadWithNoPointer() throws Exception {
    assertThat(focused()).isEqualTo("scene");
    type(KeyCode.SPACE, 3).push(KeyCode.SHIFT, KeyCode.SPACE).type(KeyCode.PAGE_UP);
    assertThat(plan().layout().positionOf(Item.surface(0))).isEqualTo(new Vec3(1, 0, 3.1));

    tabTo("allocation-2-slider");
    type(KeyCode.RIGHT);
    assertThat(plan().layout().surfaces().get(1).elements()).isEqualTo(26);
    assertThat(read(() -> session.curves().kind().get()))
        .isEqualTo(AllocationCurveModel.Kind.SPLIT);

    double[] phases = settled().first().solution().phases(0);
    tabTo("heatmap-1");
    type(KeyCode.DOWN, KeyCode.LEFT);
    assertThat(text("#phase-readout"))
        .isEqualTo(Texts.get("phases.cell", 1, 2, 5, Math.toDegrees(phases[9])));
    tabTo("page-lessons");
  }

  @Test
  void aColumnTakesTheFocusAndGivesItBack() throws Exception {
    push(KeyCode.CONTROL, KeyCode.E);
    await(() -> lookup("#report-title").query().isFocused());
    type(KeyCode.TAB, 2);
    assertThat(focused()).isEqualTo("report-notes");
    type(KeyCode.TAB);
    assertThat(focused()).isEqualTo("report-paper");
    assertThat(plan()).isEqualTo(FIRST);

    tabTo("report-close");
    type(KeyCode.SPACE);
    assertThat(focused()).isEqualTo("scene");
  }

  @Test
  void theTooltipsOfWhatIsShowingAreListed() throws Exception {
    push(KeyCode.SHIFT, KeyCode.F1);
    await(() -> lookup("#glossary").tryQuery().isPresent());
    assertThat(read(() -> lookup("#glossary").queryTextInputControl().getText()))
        .contains(Texts.get("results.trace") + ": " + Texts.tip("results.trace").orElseThrow())
        .doesNotContain(Texts.tip("report.handover").orElseThrow(), "Ctrl+O");
    interact(() -> lookup("#glossary").query().getScene().getWindow().hide());
  }
}
