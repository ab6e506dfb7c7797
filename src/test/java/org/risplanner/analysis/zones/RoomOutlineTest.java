package org.risplanner.analysis.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Wall;
import org.risplanner.plan.ZoneArea;

class RoomOutlineTest {
  private static Vec3 at(double x, double y) {
    return new Vec3(x, y, 0);
  }

  /** Walls from each pair of coordinates to the next. */
  private static Stream<Wall> chain(double... xy) {
    return IntStream.range(1, xy.length / 2)
        .mapToObj(
            i ->
                Wall.of(
                    at(xy[2 * i - 2], xy[2 * i - 1]),
                    at(xy[2 * i], xy[2 * i + 1]),
                    Material.CONCRETE));
  }

  private static Plan site(Stream<Wall> walls) {
    return SiteEdits.withWallsCounted(Examples.twoSurfaces())
        .withLayout(layout -> layout.withWalls(walls.toList()));
  }

  private static ZoneArea area(Plan plan, double x, double y) {
    return new ZoneArea(Edits.addZone(plan, RoomOutline.around(plan, at(x, y))).layout(), 0);
  }

  @Test
  void aDoorwayIsClosedAndTheRoomKeepsItsFourCorners() {
    Plan plan =
        site(
            Stream.concat(
                chain(5, 2, 5, 0, 0, 0, 0, 6, 5, 6, 5, 3), chain(5, 0, 120, 0, 120, 6, 5, 6)));
    assertThat(RoomOutline.around(plan, at(4.8, 0.2)))
        .containsExactlyInAnyOrder(at(0.15, 0.15), at(4.85, 0.15), at(4.85, 5.85), at(0.15, 5.85));
    assertThat(area(plan, 7, 3).squareMetres()).isCloseTo(114.7 * 5.7, within(0.01));
  }

  @Test
  void aCorridorRoundACoreLeavesTheCoreOut() {
    Plan plan =
        site(
            Stream.concat(
                chain(0, 0, 12, 0, 12, 12, 0, 12, 0, 0), chain(3, 3, 9, 3, 9, 9, 3, 9, 3, 3)));
    ZoneArea corridor = area(plan, 1, 1);
    assertThat(corridor.fault()).isEmpty();
    assertThat(corridor.contains(at(6, 6))).isFalse();
    assertThat(corridor.squareMetres()).isCloseTo(11.7 * 11.7 - 6.3 * 6.3, within(0.1));
  }

  @Test
  void anOpenPlaceIsRefusedUnlessItIsAStreet() {
    Plan plan = site(Stream.concat(chain(-99, 0, 99, 0), chain(-99, 10, 99, 10)));
    assertThatThrownBy(() -> RoomOutline.around(plan, at(0, 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("do not enclose");
    ZoneArea street = area(plan.withEnvironment(old -> old.withStreets(true)), 0, 5);
    assertThat(street.squareMetres()).isCloseTo(81 * 9.7, within(0.01));
  }
}
