package org.risplanner.channel.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.PlaneWaveArray;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.Fading;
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
  Probe probe(RadioLink link, Subcarrier subcarrier, User user);

  /** One for the base station and then one for each surface. */
  default List<Probe> probes(User user) {
    return probes(Subcarrier.carrier(plan().radio()), user);
  }

  private List<Probe> probes(Subcarrier subcarrier, User user) {
    return Cell.first(plan()).lastLinks().stream()
        .<Probe>map(
            link ->
                plan().links().contains(link.place())
                    ? probe(link, subcarrier, user)
                    : point -> null)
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
  default LinkStatistics statistics(RadioLink link, Subcarrier subcarrier, GeometryCache cache) {
    double scatteredShare = link.fading().scatteredShare();
    ComplexMatrix mean = link(link.withoutScattering(), subcarrier).matrix(cache).expanded();
    double diffuse = scatteredShare * mean.power() / mean.rows() / mean.columns();
    if (scatteredShare > 0) {
      mean = mean.copy();
      mean.scale(Math.sqrt(1 - scatteredShare));
    }
    return new LinkStatistics(List.of(new LinkMatrix.Dense(mean)), diffuse);
  }

  @Override
  default boolean hasFixedPhases() {
    return true;
  }

  @Override
  default Supplier<Receiver> receivedWatts(
      List<List<Emission>> cases, Subcarrier subcarrier, User user) {
    double[][] watts =
        cases.stream()
            .map(each -> each.stream().mapToDouble(Emission::watts).toArray())
            .toArray(double[][]::new);
    double scatteredShare = 1 / (plan().radio().ricianFactor() + 1);
    return () -> {
      List<Probe> probes = probes(subcarrier, user);
      return (point, leastWatts) -> {
        List<ComplexMatrix> streams =
            cases.stream().map(each -> new ComplexMatrix(each.get(0).streams().rows(), 1)).toList();
        double[] received = new double[cases.size()];
        for (int end = 0; end < probes.size(); end++) {
          ComplexMatrix row = probes.get(end).to(point);
          for (int c = 0; row != null && c < received.length; c++) {
            Emission leaving = cases.get(c).get(end);
            Products.addProductTransposed(leaving.streams(), row, streams.get(c));
            ComplexMatrix others = new ComplexMatrix(leaving.independent().rows(), 1);
            Products.addProductTransposed(leaving.independent(), row, others);
            double unaimed =
                scatteredShare * watts[c][end] + (1 - scatteredShare) * leaving.diffuseWatts();
            received[c] +=
                (1 - scatteredShare) * others.power()
                    + (unaimed > 0 ? unaimed * row.power() / row.columns() : 0);
          }
        }
        Arrays.setAll(received, c -> received[c] + (1 - scatteredShare) * streams.get(c).power());
        return received;
      };
    };
  }

  @Override
  default Supplier<Function<Vec3, IntFunction<PointLink>>> pointLinks(
      Subcarrier subcarrier, User user, double leastGain) {
    double directShare = 1 - 1 / (plan().radio().ricianFactor() + 1);
    return () -> {
      List<Probe> probes = probes(subcarrier, user);
      return point ->
          source -> {
            Probe probe = probes.get(source);
            ComplexMatrix row = probe.to(point);
            double gain = row == null ? 0 : row.power() / row.columns();
            if (row == null || gain == 0) {
              return new PointLink(0, List.of());
            }
            return new PointLink(
                gain,
                List.of(
                    new PointLink.Ray(
                        List.of(point, user),
                        directShare * gain,
                        () -> {
                          ComplexMatrix unit;
                          synchronized (probe) {
                            unit = Objects.requireNonNull(probe.to(point)).copy();
                          }
                          unit.scale(1 / Math.sqrt(gain));
                          return unit;
                        })));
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
    public Probe probe(RadioLink link, Subcarrier subcarrier, User user) {

      return point ->
          new RicianLink(
                  link.from().aperture(),
                  List.of(new PlaneWaveArray.Antennas(point, 1, user.gainDbi())),
                  subcarrier,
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
    public Probe probe(RadioLink link, Subcarrier subcarrier, User user) {
      ComplexMatrix row = new ComplexMatrix(1, link.from().array().count());
      LineOfSightField rays =
          new LineOfSightField(link.from().array(), obstacles, subcarrier.wavelength());
      double gain = Decibels.toRatio(link.gainDb()) * subcarrier.ratio() * subcarrier.ratio();
      return point -> rays.fill(AntennaArray.of(user, point), gain, row, 0) ? row : null;
    }
  }
}
