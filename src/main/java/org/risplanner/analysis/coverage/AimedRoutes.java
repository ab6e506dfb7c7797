package org.risplanner.analysis.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.network.Cell;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Link;
import org.risplanner.propagation.TraceAccuracy;

/**
 * The strongest routes to each surface, aimed once, element by element and with no scattering. A
 * map of the best SNR combines them at each point, and so need not solve there.
 */
final class AimedRoutes {
  private static final int ROUTES_PER_SURFACE = 3;
  private static final int ROUNDS = 8;

  /**
   * One way to light a surface.
   *
   * @param surfaces those it uses, one bit each
   * @param beam the base station's unit beam
   * @param sizes the magnitudes that arrive at the last surface's elements, less the loss from
   *     rounding there
   */
  record Route(
      int last,
      int surfaces,
      ComplexMatrix beam,
      ComplexMatrix sizes,
      RoundingHarmonics harmonics) {
    double strength() {
      return Arrays.stream(sizes.real(0)).sum();
    }
  }

  /**
   * What a route brings to a point, with its last surface's elements all in phase there.
   *
   * @param meanDirect the mean amplitude of the direct link along its beam, where that link is
   *     known only by its mean
   */
  record Offer(Route route, double amplitude, double meanDirect) {}

  private final List<Route> routes = new ArrayList<>();
  private final Channels channels;
  private final double[] fedPowers;
  private final double ricianFactor;
  final TraceAccuracy accuracy;

  /** {@code ricianFactor} is that which {@link #keptAmplitude} allows for. */
  AimedRoutes(Cell cell, TraceAccuracy accuracy, double ricianFactor) {
    this.ricianFactor = ricianFactor;
    this.accuracy = accuracy;
    channels = new ChannelGenerator(accuracy).feeds(cell.withoutScattering());
    fedPowers = new double[channels.surfaces()];
    for (int l = 0; l < channels.surfaces(); l++) {
      List<Route> relayed = new ArrayList<>();
      for (Route route : routes) {
        LinkMatrix hop = channels.storedLink(route.last(), l);
        if (hop != null && hop.powerBound() > 0) {
          relayed.add(extend(route, hop, l));
        }
      }
      ComplexMatrix feed = channels.link(Link.BASE_STATION, l);
      if (feed != null && feed.power() > 0) {
        routes.add(begin(feed, l));
        fedPowers[l] = feed.power();
      }
      relayed.stream()
          .sorted(Comparator.comparingDouble(Route::strength).reversed())
          .limit(ROUTES_PER_SURFACE - 1)
          .forEach(routes::add);
    }
  }

  /** In the order of their last surfaces. */
  List<Route> all() {
    return routes;
  }

  /** 0 unless the states are ideal ones, to which alone {@link RoundingHarmonics} applies. */
  int phaseBits(int surface) {
    return channels.reflection(surface).isIdeal() ? channels.phaseBits(surface) : 0;
  }

  double coherence(int surface) {
    return channels.reflection(surface).coherence();
  }

  /**
   * The share of a route's amplitude in line of sight that is left with scattering, when its phases
   * are set for each realization. At its two ends the elements add by their mean magnitudes. A hop
   * between surfaces keeps little but its unscattered part.
   */
  double keptAmplitude(Route route) {
    if (Double.isInfinite(ricianFactor)) {
      return 1;
    }
    double beamed = channels.antennas() * ricianFactor;
    double hop =
        (ricianFactor + Math.min(1, 2.0 / channels.elements(route.last()))) / (ricianFactor + 1);
    return meanMagnitude(beamed)
        * Math.sqrt((beamed + 1) / (beamed + channels.antennas()))
        * Math.pow(hop, (Integer.bitCount(route.surfaces()) - 1) / 2.0)
        * meanMagnitude(ricianFactor);
  }

  /** Of a Rician coefficient of unit power, by the series for the nearest Nakagami distribution. */
  private static double meanMagnitude(double factor) {
    double inverse = (2 * factor + 1) / ((factor + 1) * (factor + 1));
    return 1 - inverse / 8 + inverse * inverse / 128;
  }

  /**
   * ‖h‖² at a point by one reflection from a surface that is set for another signal, for each unit
   * of the mean power of its elements' links to there.
   */
  double fedPower(int surface) {
    return fedPowers[surface];
  }

  /**
   * For each surface, with it aimed for a server's signal: what this base station's SNR over it
   * exceeds the scattered one by, as a share of the server's. It is large if both arrive from one
   * direction.
   */
  double[] focusedBeside(AimedRoutes server) {
    double[] shares = new double[channels.surfaces()];
    for (Route route : server.routes) {
      ComplexMatrix feed = channels.link(Link.BASE_STATION, route.last());
      if (Integer.bitCount(route.surfaces()) == 1 && feed != null) {
        ComplexMatrix arriving =
            Products.product(
                route.beam(),
                Objects.requireNonNull(server.channels.link(Link.BASE_STATION, route.last())));
        ComplexMatrix aiming = undoing(arriving);
        shares[route.last()] =
            snr(
                    Math.max(
                        0,
                        Products.productTransposed(aiming, feed).power() - fedPowers[route.last()]))
                / server.snr(Products.productTransposed(aiming, arriving).power());
      }
    }
    return shares;
  }

  /** The best SNR of any of these routes alone, by the surface that it begins with. */
  double[] byFirstSurface(List<Offer> offers) {
    double[] best = new double[channels.surfaces()];
    for (Offer offer : offers) {
      int first = Integer.numberOfTrailingZeros(offer.route().surfaces());
      best[first] = Math.max(best[first], snr(offer.amplitude() * offer.amplitude()));
    }
    return best;
  }

  /** The SNR that the best beam makes of ‖h‖². */
  double snr(double channelPower) {
    return channelPower * channels.powerWatts() / channels.noiseWatts();
  }

  /** The beam that makes the sum of the arriving magnitudes largest. */
  private Route begin(ComplexMatrix feed, int surface) {
    ComplexMatrix field = new LinkMatrix.Dense(feed).leadingRow();
    ComplexMatrix beam = new ComplexMatrix(1, feed.rows());

    for (int round = 0; round < ROUNDS; round++) {
      beam.clear();
      Products.addProductTransposed(undoing(field), feed, beam);
      beam.conjugate();
      beam.scale(1 / Math.sqrt(beam.power()));
      field.clear();
      Products.addProduct(beam, feed, field);
    }
    return route(surface, 0, beam, field);
  }

  /** Sets the route's last surface to do the same for the next one. */
  private Route extend(Route route, LinkMatrix hop, int next) {
    ComplexMatrix back = hop.leadingRow();
    ComplexMatrix field = new ComplexMatrix(1, hop.rows());

    for (int round = 0; round < ROUNDS / 2; round++) {
      ComplexMatrix leaving = undoing(back);
      Products.scaleColumns(leaving, route.sizes(), leaving);
      field.clear();
      hop.addProductTransposed(leaving, field);
      back.clear();
      hop.addProduct(undoing(field), back);
    }
    return route(next, route.surfaces(), route.beam(), field);
  }

  private Route route(int last, int before, ComplexMatrix beam, ComplexMatrix field) {
    ComplexMatrix sizes = new ComplexMatrix(1, field.columns());
    double coherence = coherence(last);
    Arrays.setAll(sizes.real(0), n -> coherence * Math.sqrt(field.power(0, n)));
    return new Route(
        last, before | 1 << last, beam, sizes, RoundingHarmonics.of(field, phaseBits(last)));
  }

  /** The unit phasors that turn each entry real and positive. */
  private static ComplexMatrix undoing(ComplexMatrix row) {
    ComplexMatrix result = new ComplexMatrix(1, row.columns());
    for (int n = 0; n < row.columns(); n++) {
      double size = Math.max(Double.MIN_NORMAL, Math.sqrt(row.power(0, n)));
      result.set(0, n, row.real(0)[n] / size, -row.imag(0)[n] / size);
    }
    return result;
  }

  /** ‖h‖² with the better choice of routes: the strongest first, or single reflections alone. */
  double channelPower(@Nullable ComplexMatrix direct, List<Offer> offers) {
    offers.sort(Comparator.comparingDouble(Offer::amplitude).reversed());
    return Math.max(
        combined(direct, offers),
        combined(
            direct,
            offers.stream()
                .filter(offer -> Integer.bitCount(offer.route().surfaces()) == 1)
                .toList()));
  }

  /** ‖h‖², with each route that is still free added in phase with the sum so far. */
  private double combined(@Nullable ComplexMatrix direct, List<Offer> offers) {
    ComplexMatrix sum = direct == null ? new ComplexMatrix(1, channels.antennas()) : direct.copy();
    sum.conjugate();
    int used = 0;
    double withDirect = 0;
    for (Offer offer : offers) {
      if ((used & offer.route().surfaces()) == 0 && offer.amplitude() > 0) {
        used |= offer.route().surfaces();
        withDirect += 2 * offer.amplitude() * offer.meanDirect();
        double angle =
            Math.atan2(
                Products.innerImag(offer.route().beam(), 0, sum, 0),
                Products.innerReal(offer.route().beam(), 0, sum, 0));
        Products.addScaledRow(
            offer.amplitude() * Math.cos(angle),
            offer.amplitude() * Math.sin(angle),
            offer.route().beam(),
            0,
            sum,
            0);
      }
    }
    return sum.power() + withDirect;
  }
}
