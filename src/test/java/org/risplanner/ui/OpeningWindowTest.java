package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;

class OpeningWindowTest extends WindowFixture {
  /** Its channels and their estimates would take 1.8 GB, and the tests have 1 GB. */
  @Override
  Plan firstPlan() {
    return Examples.alongTheAxis("Too large", 7000, 1, 9)
        .withRadio(radio -> radio.withEstimationError(0.1));
  }

  @Override
  @BeforeEach
  void waitForTheFirstResult() throws Exception {
    await(() -> !session.results().failure().get().isEmpty());
  }

  @Test
  void aPlanWithNoResultStillGetsTheControlsThatCanMendIt() throws Exception {
    await(
        () ->
            lookup("#warnings")
                .tryQuery()
                .map(label -> text(label).contains("memory"))
                .orElse(false));
    enter("#allocation-total", "8");
    assertThat(shownRate()).isPositive();
  }

  private static String text(Node label) {
    return ((Label) label).getText();
  }
}
