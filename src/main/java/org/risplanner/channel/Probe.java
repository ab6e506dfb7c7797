package org.risplanner.channel;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.Obstacles;

/**
 * The line-of-sight link from the base station or a surface to any point. {@link PathProbe} has the
 * other paths. It belongs to one thread.
 */
public final class Probe {
  private final ComplexMatrix row;
  private final Predicate<Vec3> filler;

  private Probe(ComplexMatrix row, Predicate<Vec3> filler) {
    this.row = row;
    this.filler = filler;
  }

  /** One for the base station and then one for each surface, to an antenna of this gain. */
  public static List<Probe> of(Plan plan, double gainDbi) {
    Obstacles obstacles = Obstacles.of(plan);
    return IntStream.range(Link.BASE_STATION, plan.layout().surfaces().size())
        .mapToObj(end -> of(plan, end, obstacles, gainDbi))
        .toList();
  }

  private static Probe of(Plan plan, int end, Obstacles obstacles, double gainDbi) {
    Link link = new Link(end, Link.USERS);
    double wavelength = plan.radio().wavelength();
    double gainDb = ChannelModel.gainDb(plan, link);
    Aperture aperture = ChannelModel.aperture(plan, end);
    ComplexMatrix row = new ComplexMatrix(1, aperture.count());
    if (!plan.links().contains(link)) {
      return new Probe(row, point -> false);
    }
    if (plan.model().hasWalls()) {
      Rays rays = new Rays(ChannelModel.elements(plan, end), obstacles, wavelength);
      return new Probe(
          row,
          point -> rays.fill(Elements.antenna(point, gainDbi), Decibels.toRatio(gainDb), row, 0));
    }
    return new Probe(
        row,
        point -> {
          row.copyFrom(
              new RicianLink(
                      aperture,
                      List.of(new Aperture.Antennas(point, 1, gainDbi)),
                      wavelength,
                      Double.POSITIVE_INFINITY,
                      gainDb,
                      0)
                  .matrix());
          return true;
        });
  }

  /** A single row, valid until the next call; null if nothing gets there. */
  public @Nullable ComplexMatrix to(Vec3 point) {
    return filler.test(point) ? row : null;
  }
}
