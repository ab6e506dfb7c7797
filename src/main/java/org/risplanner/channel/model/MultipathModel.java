package org.risplanner.channel.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.link.GeometryCache;
import org.risplanner.channel.link.LinkDefinition;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.Node;
import org.risplanner.channel.network.RadioLink;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Link;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.tracing.PathSolver;

/**
 * The model in which each link is the sum of its traced paths, and diffuse scattering.
 *
 * @param stations how many base stations share the tracer
 */
public record MultipathModel(Plan plan, TraceAccuracy accuracy, PathSolver solver, int stations)
    implements PropagationModel {
  /** The paths that are kept one by one: between antennas, with one surface, and between two. */
  private static final int DIRECT_PATHS = 200;

  private static final int SURFACE_PATHS = 48;
  private static final int HOP_PATHS = 16;

  /**
   * The most coefficients in the factors of one link (67 MB), unless that leaves under four paths.
   */
  private static final int MOST_KEPT = 1 << 22;

  /**
   * The share of a link's power that a path's compact form may leave out. An aimed beam feels its
   * square root, so 0.01 dB takes this little.
   */
  private static final double TOLERANCE = 1e-6;

  private static final double DRAFT_TOLERANCE = 1e-4;

  /** A surface that cannot add this share of the power at a point is not traced to it. */
  private static final double NEGLIGIBLE = 0.01;

  @Override
  public LinkDefinition link(RadioLink link, Subcarrier subcarrier) {
    return traced(link, subcarrier);
  }

  private MultipathLink traced(RadioLink link, Subcarrier subcarrier) {
    Link place = link.place();
    AntennaArray from = link.from().array();
    // A network keeps its links between surfaces for every channel, and they are the largest.
    double tolerance =
        accuracy == TraceAccuracy.FULL && (stations == 1 || !place.joinsSurfaces())
            ? TOLERANCE
            : DRAFT_TOLERANCE;
    int wanted =
        place.joinsSurfaces()
            ? HOP_PATHS
            : place.leavesBaseStation() && place.reachesUsers() ? DIRECT_PATHS : SURFACE_PATHS;
    int most =
        Math.max(
            4,
            Math.min(
                wanted,
                MOST_KEPT / link.to().size() / (from.count() + link.to().get(0).array().count())));
    return new MultipathLink(
        place,
        link.to().stream()
            .map(
                end ->
                    new TracedLink.Recipe(
                        from, end.array(), solver.above(link.leastGain()), most, tolerance))
            .toList(),
        subcarrier,
        link.gainDb(),
        link.fading());
  }

  @Override
  public List<LinkGain> gains(RadioLink link) {
    AntennaArray from = link.from().array();
    return link.to().stream()
        .map(Node::array)
        .map(
            to -> {
              PathSet paths =
                  solver.above(link.leastGain()).between(from.terminal(), to.terminal());
              double ends = LinkGain.ofEnds(link, to);
              return paths.paths().isEmpty()
                  ? new LinkGain(
                      from.centre.distanceTo(to.centre),
                      LinkGain.inFreeSpace(link, to, plan.radio().wavelength()),
                      0)
                  : new LinkGain(
                      paths.paths().get(0).length(),
                      ends * paths.freeSpaceGain(),
                      ends * paths.meanGain());
            })
        .toList();
  }

  /** One for the base station and then one for each surface, to an antenna like this user's. */
  public List<MultipathProbe> probes(User user) {
    return Cell.first(plan).lastLinks().stream()
        .map(link -> new MultipathProbe(this, link, user))
        .toList();
  }

  @Override
  public LinkStatistics statistics(RadioLink link, Subcarrier subcarrier, GeometryCache cache) {
    return traced(link, subcarrier).statistics(cache);
  }

  @Override
  public boolean hasFixedPhases() {
    return false;
  }

  @Override
  public Supplier<Receiver> receivedWatts(
      List<List<Emission>> cases, Subcarrier subcarrier, User user) {
    List<MultipathProbe> probes = probes(user);
    List<List<ToDoubleFunction<PathSet>>> received =
        cases.stream()
            .map(
                each ->
                    IntStream.range(0, probes.size())
                        .mapToObj(end -> received(probes.get(end), each.get(end), subcarrier))
                        .toList())
            .toList();
    double[] mostLeaving =
        IntStream.range(0, probes.size())
            .mapToDouble(
                end -> cases.stream().mapToDouble(each -> each.get(end).watts()).max().orElse(0))
            .toArray();
    return () ->
        (point, leastWatts) -> {
          double[] watts = new double[cases.size()];
          for (int end = 0; end < probes.size(); end++) {
            if (mostLeaving[end] * probes.get(end).mostGain(point)
                < Math.max(leastWatts, NEGLIGIBLE * Arrays.stream(watts).min().orElse(0))) {
              continue;
            }
            // A surface may aim all its elements along one path.
            PathSet paths =
                probes
                    .get(end)
                    .to(
                        point,
                        leastWatts == 0
                            ? 0
                            : leastWatts
                                / mostLeaving[end]
                                / (end == 0 ? 1 : probes.get(end).count()));
            for (int c = 0; c < watts.length; c++) {
              watts[c] += received.get(c).get(end).applyAsDouble(paths);
            }
          }
          return watts;
        };
  }

  private ToDoubleFunction<PathSet> received(
      MultipathProbe probe, Emission leaving, Subcarrier subcarrier) {
    double scatteredShare = 1 / (plan.radio().ricianFactor() + 1);
    double unaimed =
        scatteredShare * leaving.watts() + (1 - scatteredShare) * leaving.diffuseWatts();
    List<ToDoubleFunction<PathSet>> beams =
        Stream.of(leaving.streams(), leaving.independent())
            .filter(signals -> signals.rows() > 0)
            .map(signals -> probe.radiating(signals, subcarrier.wavelength()))
            .toList();
    return paths ->
        (1 - scatteredShare) * beams.stream().mapToDouble(beam -> beam.applyAsDouble(paths)).sum()
            + (unaimed > 0 ? unaimed * probe.meanPower(paths) : 0);
  }

  @Override
  public Supplier<Function<Vec3, IntFunction<PointLink>>> pointLinks(
      Subcarrier subcarrier, User user, double leastGain) {
    List<MultipathProbe> probes = probes(user);
    double directShare = 1 - 1 / (plan.radio().ricianFactor() + 1);
    return () ->
        point ->
            source ->
                probes
                    .get(source)
                    .link(point, source == 0 ? leastGain : 0, directShare, subcarrier.wavelength());
  }
}
