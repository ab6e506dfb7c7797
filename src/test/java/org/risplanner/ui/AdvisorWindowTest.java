package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.risplanner.ReleasedPlans;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;

class AdvisorWindowTest extends WindowFixture {
  @Override
  Plan firstPlan() {
    return ReleasedPlans.named("l-corridor")
        .withRadio(radio -> radio.withRicianFactor(Double.POSITIVE_INFINITY))
        .withLayout(layout -> layout.withCluster(0, cluster -> cluster.withRadius(0)));
  }

  @Test
  void adviceIsPreviewedAppliedAsOneStepAndAMapMovesASurface() throws Exception {
    double before = shownRate();
    clickOn("#advice-optimise");
    await(() -> session.advice().answer().get() != null);
    assertThat(plan()).isEqualTo(firstPlan());
    assertThat(lookup("Proposed 1 · 576 elements").tryQuery()).isPresent();
    String promise = text("#advice-answer");
    clickOn("#advice-apply");
    assertThat(promise).contains(String.format(Locale.ROOT, "%.2f → %.2f", before, shownRate()));
    clickOn("#edit-undo");
    assertThat(plan()).isEqualTo(firstPlan());

    clickOn("#advice-close").clickOn("#map-choice").clickOn("RIS placement");
    await(
        () ->
            session.placements().layer().get() != null
                && !session.placements().job().running().get());
    clickOn("#view-top");
    settled();
    clickOn(onScreen(new Vec3(7, 0.4, 0)));
    assertThat(plan().layout().surfaces().get(0).position().distanceTo(new Vec3(7, 0.4, 2.2)))
        .isLessThan(0.3);
    assertThat(shownRate()).isLessThan(before);

    clickOn("#page-compare").clickOn("#compare-keep");
    await(() -> session.comparisons().comparison().get() != null);
    assertThat(lookup("#comparison").queryTableView().getItems().toString())
        .contains("Option A", "No surfaces", "Best single surface");
  }
}
