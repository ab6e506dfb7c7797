package org.risplanner.channel.model;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.PlaneWaveArray;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Fading;
import org.risplanner.channel.network.Network;
import org.risplanner.channel.network.Node;
import org.risplanner.channel.network.RadioLink;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.building.Obstacles;

/** A model in which each link has one straight path, and Rician scattering. */
public sealed interface LineOfSightModel extends PropagationModel {
  /** The line-of-sight link from one node to any point. It belongs to one thread. */
  interface Probe {
    /** A single row, valid until the next call; null if nothing gets there. */
    @Nullable ComplexMatrix to(Vec3 point);
  }

  Plan plan();

  /** From where a link begins, to an antenna like this user's. */
  Probe probe(RadioLink link, User user);

  /** One for the base station and then one for each surface. */
  default List<Probe> probes(User user) {
    return Network.of(plan(), 0).lastLinks().stream()
        .<Probe>map(
            link -> plan().links().contains(link.place()) ? probe(link, user) : point -> null)
        .toList();
  }

  @Override
  default List<LinkGain> gains(RadioLink link) {
    ComplexMatrix matrix =
        link(link.withoutScattering(), Subcarrier.carrier(plan().radio()))
            .matrix(new GeometryCache())
            .expanded();
    return IntStream.range(0, link.to().size())
        .mapToObj(
            k -> {
              AntennaArray to = link.to().get(k).array();
              double mean =
                  (link.place().reachesUsers()
                          ? matrix.rowPower(k)
                          : matrix.power() / matrix.rows())
                      / matrix.columns();
              return new LinkGain(
                  link.from().array().centre.distanceTo(to.centre),
                  plan().activeWalls().isEmpty()
                      ? mean
                      : LinkGain.inFreeSpace(link, to, plan().radio().wavelength()),
                  mean);
            })
        .toList();
  }

  @Override
  default Supplier<ToDoubleFunction<Vec3>> receivedWatts(List<ComplexMatrix> leaving, User user) {
    double[] powers = leaving.stream().mapToDouble(ComplexMatrix::power).toArray();
    double scatteredShare = 1 / (plan().radio().ricianFactor() + 1);
    return () -> {
      List<Probe> probes = probes(user);
      return point -> {
        ComplexMatrix streams = new ComplexMatrix(leaving.get(0).rows(), 1);
        double scattered = 0;
        for (int end = 0; end < probes.size(); end++) {
          ComplexMatrix row = probes.get(end).to(point);
          if (row != null) {
            Products.addProductTransposed(leaving.get(end), row, streams);
            scattered += scatteredShare > 0 ? powers[end] * row.power() / row.columns() : 0;
          }
        }
        return (1 - scatteredShare) * streams.power() + scatteredShare * scattered;
      };
    };
  }

  /** The article's: level panels and plane waves. */
  record OpenSpace(Plan plan) implements LineOfSightModel {
    @Override
    public LinkDefinition link(RadioLink link, Subcarrier subcarrier) {
      return new RicianLink(
          link.across().aperture(),
          link.down().stream().map(Node::aperture).toList(),
          subcarrier,
          link.gainDb(),
          link.fading());
    }

    @Override
    public Probe probe(RadioLink link, User user) {
      Subcarrier carrier = Subcarrier.carrier(plan.radio());
      return point ->
          new RicianLink(
                  link.from().aperture(),
                  List.of(new PlaneWaveArray.Antennas(point, 1, user.gainDbi())),
                  carrier,
                  link.gainDb(),
                  Fading.NONE)
              .matrix();
    }
  }

  /** The site model: oriented panels, spherical waves, and the loss of each wall in the way. */
  record ThroughWalls(Plan plan, Obstacles obstacles) implements LineOfSightModel {
    @Override
    public LinkDefinition link(RadioLink link, Subcarrier subcarrier) {
      return new SiteLink(
          new SiteLink.LineOfSight(
              link.across().array(),
              link.down().stream().map(Node::array).toList(),
              obstacles,
              subcarrier,
              link.gainDb()),
          link.fading());
    }

    @Override
    public Probe probe(RadioLink link, User user) {
      ComplexMatrix row = new ComplexMatrix(1, link.from().array().count());
      LineOfSightField rays =
          new LineOfSightField(link.from().array(), obstacles, plan.radio().wavelength());
      double gain = Decibels.toRatio(link.gainDb());
      return point -> rays.fill(AntennaArray.of(user, point), gain, row, 0) ? row : null;
    }
  }
}
