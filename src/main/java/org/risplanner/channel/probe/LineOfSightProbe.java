package org.risplanner.channel.probe;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.ChannelModel;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.PlaneWaveArray;
import org.risplanner.channel.link.LineOfSightField;
import org.risplanner.channel.link.RicianLink;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.Obstacles;

/**
 * The line-of-sight link from the base station or a surface to any point. {@link MultipathProbe}
 * has the other paths. It belongs to one thread.
 */
public final class LineOfSightProbe {
  private final ComplexMatrix row;
  private final Predicate<Vec3> filler;

  private LineOfSightProbe(ComplexMatrix row, Predicate<Vec3> filler) {
    this.row = row;
    this.filler = filler;
  }

  /** One for the base station and then one for each surface, to an antenna like this user's. */
  public static List<LineOfSightProbe> of(Plan plan, User user) {
    Obstacles obstacles = Obstacles.of(plan);
    return IntStream.range(Link.BASE_STATION, plan.layout().surfaces().size())
        .mapToObj(end -> of(plan, end, obstacles, user))
        .toList();
  }

  private static LineOfSightProbe of(Plan plan, int end, Obstacles obstacles, User user) {
    Link link = new Link(end, Link.USERS);
    double wavelength = plan.radio().wavelength();
    double gainDb = ChannelModel.gainDb(plan, link);
    PlaneWaveArray aperture = ChannelModel.aperture(plan, end);
    ComplexMatrix row = new ComplexMatrix(1, aperture.count());
    if (!plan.links().contains(link)) {
      return new LineOfSightProbe(row, point -> false);
    }
    if (plan.model().hasWalls()) {
      LineOfSightField rays =
          new LineOfSightField(ChannelModel.elements(plan, end), obstacles, wavelength);
      return new LineOfSightProbe(
          row, point -> rays.fill(AntennaArray.of(user, point), Decibels.toRatio(gainDb), row, 0));
    }
    return new LineOfSightProbe(
        row,
        point -> {
          row.copyFrom(
              new RicianLink(
                      aperture,
                      List.of(new PlaneWaveArray.Antennas(point, 1, user.gainDbi())),
                      new Subcarrier(wavelength, 1),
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
