package org.risplanner.channel;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Cooperation;
import org.risplanner.plan.Link;

/**
 * The base stations of some {@link Channels} at one frequency.
 *
 * @param antennas of all that are on, silent ones too
 * @param serving each user's base station
 * @param weights each user's
 */
@API(status = API.Status.INTERNAL)
public record Cells(
    int antennas, List<Integer> serving, List<Double> weights, List<CellChannels> members) {
  /** A base station alone is its channels' only member. */
  static Cells of(Channels alone, int station) {
    return new Cells(
        alone.antennas(),
        Collections.nCopies(alone.users(), station),
        IntStream.range(0, alone.users()).mapToObj(alone::weight).toList(),
        List.of(CellChannels.of(station, 0, alone)));
  }

  /** The members must have the same noise, and surfaces of the same sizes. */
  public Channels channels() {
    Channels first = members.get(0).channels();
    Channels.Builder builder =
        new Channels.Builder(
                antennas,
                weights.size(),
                IntStream.range(0, first.surfaces()).map(first::elements).toArray())
            .powers(
                members.stream().mapToDouble(member -> member.channels().powerWatts()).sum(),
                first.noiseWatts());
    IntStream.range(0, weights.size()).forEach(k -> builder.weight(k, weights.get(k)));
    IntStream.range(0, first.surfaces())
        .forEach(l -> builder.phaseBits(l, first.phaseBits(l)).reflection(l, first.reflection(l)));
    return new Channels(builder, this);
  }

  /** Changes each base station's own channels, at the carrier and at every subcarrier. */
  public static Channels changed(Channels channels, UnaryOperator<Channels> change) {
    List<Channels> band = channels.subcarriers();
    return changedAtCarrier(channels, cell -> change.apply(cell.channels()))
        .withSubcarriers(
            band.size() == 1
                ? List.of()
                : band.stream().map(each -> changed(each, change)).toList());
  }

  /** The same at the carrier alone. */
  public static Channels changedAtCarrier(
      Channels channels, Function<CellChannels, Channels> change) {
    Cells cells = channels.cells();
    return !channels.hasSeveralBaseStations()
        ? change.apply(cells.members.get(0))
        : new Cells(
                cells.antennas,
                cells.serving,
                cells.weights,
                cells.members.stream().map(cell -> cell.with(change.apply(cell))).toList())
            .channels();
  }

  /** Whether a user's stream leaves a base station. */
  public boolean sends(CellChannels cell, int user, Cooperation cooperation) {
    return cooperation == Cooperation.JOINT
        ? cell.sharesChannelWith(user)
        : serving.get(user) == cell.station();
  }

  /** With each surface's elements changed likewise. */
  public static Channels withSurfaces(Channels channels, ObjIntConsumer<Channels.Builder> change) {
    return changed(
        channels,
        own -> {
          Channels.Builder builder = own.toBuilder();
          IntStream.range(0, own.surfaces()).forEach(l -> change.accept(builder, l));
          return builder.build();
        });
  }

  /** A base station's own channels with no surfaces, and this direct link. */
  public static Channels direct(Channels own, ComplexMatrix link) {
    Channels.Builder builder =
        Channels.builder(own.antennas(), own.users())
            .powers(own.powerWatts(), own.noiseWatts())
            .link(new Link(Link.BASE_STATION, Link.USERS), link);
    builder.station = own.cells().serving.get(0);
    IntStream.range(0, own.users()).forEach(k -> builder.weight(k, own.weight(k)));
    return builder.build();
  }
}
