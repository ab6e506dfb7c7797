package org.risplanner.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.risplanner.math.Vec3;

class EditsTest {
  private static final Layout TWO = Examples.twoSurfaces().layout();

  private static List<Integer> sizes(Layout layout) {
    return layout.surfaces().stream().map(Surface::elements).toList();
  }

  @Test
  void aHeldTotalSurvivesAnySequenceOfSliderMoves() {
    Random random = new Random(4);
    Layout layout = Allocation.setTotal(TWO, 97);
    for (int i = 0; i < 500; i++) {
      layout = Allocation.setSurfaceCount(layout, 2 + random.nextInt(7), true);
      int index = random.nextInt(layout.surfaces().size());
      int elements = 1 + random.nextInt((int) Allocation.heldRange(layout).max());
      layout = Allocation.setElements(layout, index, elements, true);
      assertThat(layout.totalElements()).isEqualTo(97);
      assertThat(sizes(layout).get(index)).isEqualTo(elements);
    }
  }

  @Test
  void theTotalKeepsProportions() {
    assertThat(sizes(Allocation.setTotal(Allocation.setElements(TWO, 0, 75, false), 200)))
        .containsExactly(150, 50);
  }

  @Test
  void newSurfacesLandApartBetweenTheFirstAndTheLast() {
    List<Double> xs =
        Allocation.setSurfaceCount(TWO, 8, false).surfaces().stream()
            .map(surface -> surface.position().x())
            .toList();
    assertThat(xs).isSorted().doesNotHaveDuplicates().startsWith(1.0).endsWith(9.0);
  }

  @Test
  void aCopyStandsBesideItsOriginalAndCanBeDeleted() {
    Layout three = Edits.duplicate(TWO, Item.surface(0));
    assertThat(three.positionOf(Item.surface(1))).isEqualTo(new Vec3(1, 2, 3));
    assertThat(Edits.delete(three, Item.surface(1))).isEqualTo(TWO);
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> Allocation.setSurfaceCount(TWO, 9, false))
        .hasMessageContaining("from 1 to 8");
    assertThatThrownBy(() -> Allocation.setElements(TWO, 0, 50, true))
        .hasMessageContaining("from 1 to 49");
    assertThatThrownBy(() -> Edits.delete(TWO, Item.cluster(0)))
        .hasMessageContaining("number of users");
    assertThatThrownBy(
            () -> Examples.twoSurfaces().withLayout(layout -> Allocation.setTotal(layout, 20_000)))
        .hasMessageContaining("50 million");
  }
}
