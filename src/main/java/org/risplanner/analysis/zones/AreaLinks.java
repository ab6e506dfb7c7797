package org.risplanner.analysis.zones;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.risplanner.beamforming.area.AreaPoint;
import org.risplanner.beamforming.area.AreaSample;
import org.risplanner.channel.link.Subcarrier;
import org.risplanner.channel.model.PointLink;
import org.risplanner.channel.model.PropagationModel;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.CellCoupling;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.propagation.TraceAccuracy;

/**
 * The links to the points that a setting is made on.
 *
 * @param reflected the cells whose links from the surfaces are wanted
 */
record AreaLinks(
    List<Cell> cells, CellCoupling coupling, IntPredicate reflected, TraceAccuracy accuracy) {
  /** Among several base stations, a direct path counts if it can bring this share of the noise. */
  private static final double LEAST_SNR = 0.1;

  private static final PointLink NONE = new PointLink(0, List.of());

  /** Gives each thread its own function of a point in a zone. */
  Supplier<Function<Vec3, AreaPoint>> in(Zone zone, double weight) {
    List<Supplier<Function<Vec3, IntFunction<PointLink>>>> shared =
        cells.stream()
            .map(
                cell ->
                    PropagationModel.of(cell, accuracy)
                        .pointLinks(
                            Subcarrier.carrier(cell.plan().radio()),
                            zone.userAt(Vec3.ZERO),
                            cell.several()
                                ? LEAST_SNR / cell.transmitSnr() / cell.baseStation().antennas()
                                : 0))
            .toList();
    List<AreaSample> needs = cells.stream().map(cell -> needs(cell, zone.requirement())).toList();
    boolean interfering =
        IntStream.range(0, cells.size()).anyMatch(b -> coupling.mostLeakage(b) > 0);
    return () -> {
      List<Function<Vec3, IntFunction<PointLink>>> own =
          shared.stream().map(Supplier::get).toList();
      return point -> {
        List<IntFunction<PointLink>> links = own.stream().map(each -> each.apply(point)).toList();
        List<PointLink> direct = links.stream().map(each -> each.apply(0)).toList();
        AreaPoint bare = point(needs, direct, (b, source) -> NONE, weight);
        // With no interference to reflect, a point that passes does so whatever the surfaces do.
        if (!interfering && !bare.needsSurfaces(coupling)) {
          return bare;
        }
        Map<List<Object>, PointLink> byChannel = new HashMap<>();
        return point(
            needs,
            direct,
            (b, source) ->
                !reflected.test(b)
                    ? NONE
                    : byChannel.computeIfAbsent(
                        List.of(cells.get(b).plan().radio(), source),
                        missing -> links.get(b).apply(source)),
            weight);
      };
    };
  }

  private AreaPoint point(
      List<AreaSample> needs,
      List<PointLink> direct,
      BiFunction<Integer, Integer, PointLink> fromSurface,
      double weight) {
    return new AreaPoint(
        IntStream.range(0, cells.size())
            .mapToObj(
                b ->
                    new AreaSample(
                        IntStream.rangeClosed(0, cells.get(b).relays().size())
                            .mapToObj(
                                source ->
                                    source == 0 ? direct.get(b) : fromSurface.apply(b, source))
                            .toList(),
                        needs.get(b).downlinkGain(),
                        needs.get(b).otherGain()))
            .toList(),
        weight);
  }

  /** A sample with no links. */
  private static AreaSample needs(Cell cell, Requirement requirement) {
    Plan plan = cell.plan();
    return new AreaSample(
        List.of(),
        Decibels.toRatio(requirement.downlinkSinrDb(plan)) / cell.transmitSnr(),
        Math.max(
            Decibels.toRatio(
                    requirement.levelDbm().orElse(Double.NEGATIVE_INFINITY)
                        - plan.levelAtZeroSinrDbm())
                / cell.transmitSnr(),
            Decibels.toRatio(
                requirement.uplinkSnrDb(plan)
                    + plan.radio().noiseDbm()
                    - plan.radio().userPowerDbm())));
  }
}
