package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.risplanner.ReleasedPlans;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.report.text.Table;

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
    await(() -> session.advice().result().get() != null);
    assertThat(plan()).isEqualTo(firstPlan());
    assertThat(lookup("Proposed 1 · 24 × 24").tryQuery()).isPresent();
    await(
        () ->
            session.advice().userRates().get() != null
                && session.mapComparison().result().get() != null);
    List<String> previewed = read(() -> session.advice().userRates().get().rows().get(0));
    assertThat(text("#advice-panels")).startsWith("Surface 1: 24 × 24 cells, 12.8 × 12.8 cm");
    String promise = text("#advice-answer");
    clickOn("#advice-apply");
    assertThat(promise).contains(String.format(Locale.ROOT, "%.2f → %.2f", before, shownRate()));
    assertThat(previewed)
        .containsExactly(
            "User 1",
            Table.figure(plan().radio().megabits(before), 1),
            Table.figure(plan().radio().megabits(shownRate()), 1));
    clickOn("#edit-undo");
    assertThat(plan()).isEqualTo(firstPlan());

    clickOn("#advice-close").clickOn("#map-choice").clickOn("RIS placement");
    await(
        () ->
            session.placements().result().get() != null
                && !session.placements().job().running().get());
    clickOn("#view-top");
    settled();
    clickOn(onScreen(new Vec3(7, 0.4, 0)));
    assertThat(plan().layout().surfaces().get(0).position().distanceTo(new Vec3(7, 0.4, 2.2)))
        .isLessThan(0.3);
    assertThat(shownRate()).isLessThan(before);

    clickOn("#page-compare").clickOn("#compare-keep");
    await(() -> session.comparisons().result().get() != null);
    assertThat(lookup("#comparison").queryTableView().getItems().toString())
        .contains("Option A", "No surfaces", "Best single surface");
    assertThat(lookup("#compare-maps").queryParent().getChildrenUnmodifiable())
        .hasSameSizeAs(lookup("#comparison").queryTableView().getItems());
    assertThat(lookup("#comparison-users").queryTableView().getItems().toString())
        .contains("User 1, no service, no service");
  }
}
