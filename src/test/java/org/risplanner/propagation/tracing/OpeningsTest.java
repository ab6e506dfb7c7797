package org.risplanner.propagation.tracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.risplanner.Buildings;
import org.risplanner.advisor.placement.CandidateSites;
import org.risplanner.advisor.placement.PlacementConstraints;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.building.Slab;

class OpeningsTest {
  private static final Wall WALL =
      Wall.of(new Vec3(0, -40, 0), new Vec3(0, 40, 0), Material.CONCRETE).withHeight(30);

  private static Plan with(Opening... openings) {
    return Buildings.of(28, List.of(WALL.withOpenings(List.of(openings))));
  }

  private static double lossDb(Plan plan, double y, double z) {
    return Decibels.of(FreeSpace.gain(plan.radio().wavelength(), 8))
        - Buildings.gainDb(plan, new Vec3(-4, y, z), new Vec3(4, y, z));
  }

  @ParameterizedTest
  @EnumSource(
      value = Model.class,
      names = {"SITE", "MULTIPATH"})
  void eachHeightHasItsOwnMaterial(Model model) {
    Plan plan =
        Buildings.specular(
                with(
                    Opening.of(Opening.Kind.WINDOW).withOffset(39.4),
                    Opening.of(Opening.Kind.DOOR).withOffset(45),
                    Opening.of(Opening.Kind.DOOR).withOffset(50).withOpen(true)),
                0)
            .withModel(model);
    ToDoubleFunction<Material> alone =
        material -> Slab.lossDb(WALL.withMaterial(material), plan, 0);
    assertThat(
            new double[] {
              lossDb(plan, 0, 1.5),
              lossDb(plan, 0, 0.5),
              lossDb(plan, 0, 2.5),
              lossDb(plan, 5.5, 1),
              lossDb(plan, 10.5, 1),
              lossDb(plan, 10.5, 2.5)
            })
        .containsExactly(
            new double[] {
              alone.applyAsDouble(Material.GLASS),
              alone.applyAsDouble(Material.CONCRETE),
              alone.applyAsDouble(Material.CONCRETE),
              alone.applyAsDouble(Material.WOOD),
              0,
              alone.applyAsDouble(Material.CONCRETE)
            },
            within(0.01));
  }

  @Test
  void anOpenDoorDiffractsAsAGapBetweenTwoWallsDoes() {
    Plan door = with(Opening.of(Opening.Kind.DOOR).withOffset(40).withOpen(true));
    Plan gap =
        Buildings.of(
            28,
            List.of(
                WALL.withEnds(WALL.from(), Vec3.ZERO),
                WALL.withEnds(new Vec3(0, 0.9, 0), WALL.to())));
    for (double y : new double[] {0.45, -0.45, -1, -3}) {
      Vec3 from = new Vec3(-4, 0.45, 1);
      assertThat(Buildings.gainDb(door, from, new Vec3(4, y, 1)))
          .isCloseTo(Buildings.gainDb(gap, from, new Vec3(4, y, 1)), within(0.01));
    }
    assertThat(lossDb(door, -0.5, 5)).isGreaterThan(lossDb(gap, -0.5, 5) + 20);
  }

  @Test
  void openingsStayInPlaceWhenAnEndMovesAndSurviveSaving() {
    Wall wall = SiteEdits.addOpening(WALL, Opening.Kind.DOOR, new Vec3(0.1, 5, 0));
    Wall shorter = wall.withEnds(new Vec3(0, -10, 0), wall.to());
    assertThat(shorter.pointAt(shorter.openings().get(0).offset()).y())
        .isCloseTo(4.55, within(1e-9));
    assertThat(wall.withEnds(wall.from(), Vec3.ZERO).openings()).isEmpty();
    assertThatThrownBy(
            () ->
                wall.withOpenings(
                    List.of(wall.openings().get(0), wall.openings().get(0).withOffset(45))))
        .hasMessageContaining("must not overlap");
    Plan plan =
        Buildings.of(
            5,
            List.of(
                shorter.withOpening(
                    0,
                    shorter
                        .openings()
                        .get(0)
                        .withOpen(true)
                        .withMaterial(RadioMaterial.named("metal")))));
    assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
  }

  @Test
  void theAdvisorMountsNothingOnAWindow() {
    Wall glazed =
        WALL.withOpenings(List.of(Opening.of(Opening.Kind.WINDOW).withOffset(10).withWidth(60)));
    Plan plan =
        Buildings.of(28, List.of(glazed))
            .withAttachments(old -> old.withRules(old.rules().withFixing(Fixing.FLAT)));
    assertThat(
            new CandidateSites(new PlacementConstraints(plan))
                .of(Surface.at(new Vec3(1, 5, 2), 64)))
        .isNotEmpty()
        .allMatch(site -> Math.abs(site.position().y()) > 30);
  }
}
