package org.risplanner.advisor.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.plan.Examples;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Model;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;

class AllocationCurveTest {
  @Test
  void theBestIsMarkedOnlyAmongSolvedPointsThatReachTheMostUsers() {
    AllocationCurve curve =
        new AllocationCurve(new TreeMap<>(Map.of(1, 9.0, 2, 8.0, 3, 7.0)), 2, new TreeMap<>());
    curve = curve.withSolved(2, new AllocationCurve.Solved(5, 0, 8));
    curve = curve.withSolved(1, new AllocationCurve.Solved(6, 1, 8));
    assertThat(curve.best()).isEmpty();
    assertThat(curve.withSolved(3, new AllocationCurve.Solved(4, 0, 8)).best()).hasValue(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"ARTICLE", "SITE"})
  void theTotalIsHeldJustWhenThatIsAskedEvenFromNoSurfaces(Model model) {
    Plan two = Examples.twoSurfaces().withModel(model).withLinks(LinkSet.ALL);
    for (Plan start : List.of(two, two.withoutSurfaces().orElseThrow())) {
      for (boolean held : List.of(true, false)) {
        Plan present = SiteEdits.setSurfaceCount(start, 3, held);
        assertThat(AllocationCurve.Choices.ofCount(present, start, held).holdTotal())
            .isEqualTo(held);
      }
    }
  }
}
