package org.risplanner.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.risplanner.Buildings;
import org.risplanner.ReleasedPlans;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.RouteEstimator;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Item;
import org.risplanner.plan.Material;
import org.risplanner.plan.Model;
import org.risplanner.plan.Mounting;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.propagation.Interaction;
import org.risplanner.task.Task;

/** The advisor where walls reflect. */
class MultipathAdviceTest {
  /**
   * The base station's own room is closed to panels and to the hall, but for a gap that a metal
   * wall looks into.
   */
  @Test
  void itFindsAPlaceThatIsFedByWayOfAWall() {
    List<Wall> walls = Buildings.walls(Material.METAL, 6, 2, 8, 8, 8);
    walls.addAll(Buildings.walls(Material.CONCRETE, 6, 5, -20, 5, 5));
    walls.addAll(Buildings.walls(Material.CONCRETE, 6, 5, -1, 9, -1));
    Region allowed = Region.around(List.of(new Vec3(9.5, -6, 2), new Vec3(13, 3, 2)));
    Plan plan =
        Buildings.specular(Buildings.of(28, walls), 2)
            .withRadio(radio -> radio.withNoiseDbm(-90))
            .withBaseStation(station -> station.withPosition(new Vec3(0, 0, 2)).withPowerDbm(30))
            .withLayout(
                layout ->
                    layout
                        .withUsers(List.of(new User(new Vec3(7, -3, 2), 1, 0)))
                        .withSurfaces(
                            List.of(
                                new Surface(
                                    new Vec3(12.9, 2.9, 2),
                                    Grid.of(16, 16),
                                    Hardware.IDEAL,
                                    Mounting.FREE.withRegion(allowed)))))
            .withAttachments(old -> old.withRules(Rules.USUAL.withFixing(Fixing.ANYWHERE)));
    Proposal proposal = Optimiser.optimise(plan, Task.on(2));
    assertThat(proposal.before().mean()).isLessThan(0.01);
    assertThat(proposal.after().mean()).isGreaterThan(3);
    assertThat(proposal.notes()).anyMatch(note -> note.startsWith("Surfaces help here"));
    assertThat(Evaluator.evaluate(proposal.plan(), 2).first().findings().links())
        .filteredOn(link -> link.to().equals(Item.surface(0)))
        .singleElement()
        .satisfies(
            feed ->
                assertThat(feed.strongest().get(0).met())
                    .extracting(Interaction::kind, Interaction::wall)
                    .containsExactly(tuple(Interaction.Kind.WALL_REFLECTION, 0)));
    assertThat(
            Evaluator.evaluate(proposal.plan().withModel(Model.SITE), 1)
                .averages()
                .sumRate()
                .mean())
        .isLessThan(0.01);
  }

  @Test
  void inABrightRoomItSaysThatSurfacesAreNotWorthIt() {
    Plan plan =
        Buildings.specular(Buildings.room(), 2)
            .withRadio(radio -> radio.withNoiseDbm(-90))
            .withSampling(sampling -> sampling.withRealizations(16))
            .withBaseStation(station -> station.withAntennas(4))
            .withLayout(
                layout ->
                    layout
                        .withUsers(List.of(User.at(new Vec3(4, 4, 1.2))))
                        .withSurfaces(
                            List.of(
                                new Surface(
                                    new Vec3(3, 5.8, 2),
                                    Grid.of(3, 3),
                                    Hardware.IDEAL,
                                    Mounting.FREE.turned(-90, 0).withLocked(true)))));
    assertThat(Optimiser.optimise(plan, Task.on(2)).notes())
        .anyMatch(note -> note.startsWith("Surfaces are not worth it here"));
  }

  @Test
  void aLaterSurfacesLossCountsInTheRouteOnwardFromIt() {
    Plan ideal = ReleasedPlans.named("z-corridor");
    Plan lossy =
        ideal.withLayout(
            layout ->
                layout.withSurface(1, old -> old.withHardware(old.hardware().withLossDb(17))));
    assertThat(Decibels.of(onward(ideal) / onward(lossy))).isCloseTo(17, within(1e-9));
  }

  private static double onward(Plan plan) {
    return new RouteEstimator(plan, new FarFieldBudget(plan)).onward(1, 0);
  }
}
