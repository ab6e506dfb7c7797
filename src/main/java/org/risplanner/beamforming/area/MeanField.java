package org.risplanner.beamforming.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.MeanChannels;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.channel.link.LinkStatistics;
import org.risplanner.channel.model.Emission;
import org.risplanner.channel.model.PointLink;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Link;

/**
 * What leaves each surface under a held setting, over all realizations, when each antenna sends one
 * watt of a signal of its own. The power at a point is then ‖h‖², which is what an aimed beam of
 * one watt brings.
 *
 * <p>Parts of a link with independent phases add as powers, so each gives signals of its own, and
 * no random realizations are needed. An instance belongs to one thread.
 */
public final class MeanField {
  /** A smaller share of the power is an error of rounding. */
  private static final double ROUNDING = 1e-12;

  private final MeanChannels channels;
  private final boolean coherent;
  private final int mostSignals;
  private final double tolerance;
  private final double[] mostArriving;
  private final List<Panel> panels = new ArrayList<>();

  /**
   * One part of a link from an earlier surface. {@code ofDiffuse} is what it passes on of one
   * diffuse watt from each element.
   */
  private static final class Hop {
    final int from;
    final LinkMatrix part;
    final ComplexMatrix ofDiffuse;
    @Nullable PrincipalSignals passed;

    Hop(int from, LinkMatrix part) {
      this.from = from;
      this.part = part;
      ComplexMatrix strongest = part.leadingRow();
      strongest.conjugate();
      strongest.scale(strongest.power() > Double.MIN_NORMAL ? 1 / Math.sqrt(strongest.power()) : 0);
      ofDiffuse = forward(strongest);
    }

    ComplexMatrix forward(ComplexMatrix leaving) {
      ComplexMatrix arriving = new ComplexMatrix(leaving.rows(), part.rows());
      part.addProductTransposed(leaving, arriving);
      return arriving;
    }
  }

  /** One surface: what the base station brings it, and its state at the last setting. */
  private static final class Panel {
    final ComplexMatrix fed;
    final double fedDiffuseWatts;
    final List<Hop> hops = new ArrayList<>();
    Emission leaving;
    @Nullable PrincipalSignals arriving;

    Panel(ComplexMatrix fed, double fedDiffuseWatts) {
      this.fed = fed;
      this.fedDiffuseWatts = fedDiffuseWatts;
      leaving = Emission.of(fed);
    }
  }

  /**
   * Each surface keeps at most so many independent signals, which leave out at most this share of
   * their power; the rest counts as diffuse.
   *
   * @param coherent whether routes with fixed phases add as fields, as they do at one exact point
   */
  public MeanField(MeanChannels channels, boolean coherent, int mostSignals, double tolerance) {
    this.channels = channels;
    this.coherent = coherent && channels.fixedPhases();
    this.mostSignals = mostSignals;
    this.tolerance = tolerance;
    for (int l = 0; l < channels.surfaces(); l++) {
      Panel panel = fed(l);
      for (int from = 0; from < l; from++) {
        for (LinkMatrix part : channels.link(from, l).parts()) {
          panel.hops.add(new Hop(from, part));
        }
      }
      panels.add(panel);
    }
    mostArriving = arrivingBounds();
  }

  private Panel fed(int surface) {
    LinkStatistics feed = channels.link(Link.BASE_STATION, surface);
    int elements = channels.elements().get(surface);
    double diffuse = feed.diffusePower() * channels.antennas() * elements;
    if (coherent) {
      return new Panel(
          feed.parts().isEmpty()
              ? new ComplexMatrix(channels.antennas(), elements)
              : feed.parts().get(0).expanded(),
          diffuse);
    }
    List<PrincipalSignals> parts =
        feed.parts().stream().map(part -> principal(signalsOf(part))).toList();
    PrincipalSignals all =
        principal(
            ComplexMatrix.stacked(elements, parts.stream().map(PrincipalSignals::rows).toList()));
    return new Panel(
        all.rows(),
        diffuse + all.lostWatts() + parts.stream().mapToDouble(PrincipalSignals::lostWatts).sum());
  }

  /**
   * Signals with the covariance of a feed's rows. A few paths need fewer than there are antennas.
   */
  private static ComplexMatrix signalsOf(LinkMatrix feed) {
    return feed instanceof LinkMatrix.Factored paths && paths.left().rows() < paths.rows()
        ? Products.product(
            PrincipalSignals.of(paths.left().transposed(), paths.left().rows(), ROUNDING).rows(),
            paths.right())
        : feed.expanded();
  }

  private PrincipalSignals principal(ComplexMatrix signals) {
    return PrincipalSignals.of(signals, mostSignals, tolerance);
  }

  /**
   * What leaves the base station and then each surface, whose reflection coefficients are a row
   * each.
   */
  public List<Emission> emissions(List<ComplexMatrix> coefficients) {
    int antennas = channels.antennas();
    List<Emission> all =
        new ArrayList<>(
            List.of(
                coherent
                    ? Emission.of(ComplexMatrix.identity(antennas))
                    : new Emission(
                        new ComplexMatrix(0, antennas), new ComplexMatrix(0, antennas), antennas)));
    for (int l = 0; l < panels.size(); l++) {
      panels.get(l).leaving = reflect(l, coefficients.get(l));
      all.add(panels.get(l).leaving);
    }
    return all;
  }

  private Emission reflect(int surface, ComplexMatrix coefficients) {
    Panel panel = panels.get(surface);
    int elements = coefficients.columns();
    ComplexMatrix streams = coherent ? panel.fed.copy() : new ComplexMatrix(0, elements);
    List<ComplexMatrix> signals = new ArrayList<>();
    double diffuse = panel.fedDiffuseWatts;
    for (Hop hop : panel.hops) {
      Emission earlier = panels.get(hop.from).leaving;
      hop.part.addProductTransposed(earlier.streams(), streams);
      ComplexMatrix ofDiffuse = hop.ofDiffuse.copy();
      ofDiffuse.scale(Math.sqrt(earlier.diffuseWatts() / hop.part.columns()));
      PrincipalSignals passed =
          principal(
              ComplexMatrix.stacked(
                  elements, List.of(hop.forward(earlier.independent()), ofDiffuse)));
      hop.passed = passed;
      signals.add(passed.rows());
      diffuse += passed.lostWatts();
    }
    for (int from = 0; from < surface; from++) {
      diffuse +=
          channels.link(from, surface).diffusePower() * elements * panels.get(from).leaving.watts();
    }
    if (!coherent) {
      signals.add(panel.fed);
    }
    PrincipalSignals arriving = principal(ComplexMatrix.stacked(elements, signals));
    panel.arriving = arriving;
    ComplexMatrix independent = arriving.rows().copy();
    Products.scaleColumns(independent, coefficients, independent);
    Products.scaleColumns(streams, coefficients, streams);
    return new Emission(
        streams, independent, (diffuse + arriving.lostWatts()) * coefficients.power() / elements);
  }

  /**
   * The slope of a function in each surface's coefficients, at the last emissions of a field that
   * is not coherent. A slope G in X means that the function changes by 2 Re Σ G dX. The diffuse
   * power counts as constant.
   *
   * @param slopes in each surface's independent signals, other things being equal; they are changed
   */
  List<ComplexMatrix> slopesInCoefficients(
      List<ComplexMatrix> slopes, List<ComplexMatrix> coefficients) {
    ComplexMatrix[] found = new ComplexMatrix[panels.size()];
    for (int l = panels.size() - 1; l >= 0; l--) {
      PrincipalSignals arriving = Objects.requireNonNull(panels.get(l).arriving);
      ComplexMatrix slope = slopes.get(l);
      found[l] = new ComplexMatrix(1, slope.columns());
      for (int row = 0; row < slope.rows(); row++) {
        ComplexMatrix term = slope.slice(row, 1);
        Products.scaleColumns(term, arriving.rows().slice(row, 1), term);
        Products.addScaledRow(1, 0, term, 0, found[l], 0);
      }
      Products.scaleColumns(slope, coefficients.get(l), slope);
      ComplexMatrix inSignals = arriving.backward(slope);
      int first = 0;
      for (Hop hop : panels.get(l).hops) {
        PrincipalSignals passed = Objects.requireNonNull(hop.passed);
        ComplexMatrix earlier = slopes.get(hop.from);
        hop.part.addProduct(
            passed.backward(inSignals.slice(first, passed.rows().rows())).slice(0, earlier.rows()),
            earlier);
        first += passed.rows().rows();
      }
    }
    return List.of(found);
  }

  MeanChannels channels() {
    return channels;
  }

  /** The most ‖h‖² that one surface could bring to a sample. */
  double mostReflected(AreaSample sample) {
    double[] watts = mostArrivingWatts();
    return IntStream.range(0, watts.length)
        .mapToDouble(
            l ->
                sample.links().get(l + 1).rays().stream()
                        .mapToDouble(PointLink.Ray::gain)
                        .max()
                        .orElse(0)
                    * channels.elements().get(l)
                    * watts[l])
        .max()
        .orElse(0);
  }

  /** For each surface, no less than the power that can reach it. */
  double[] mostArrivingWatts() {
    return mostArriving;
  }

  private double[] arrivingBounds() {
    double[] watts = new double[panels.size()];
    for (int l = 0; l < watts.length; l++) {
      watts[l] = panels.get(l).fed.power() + panels.get(l).fedDiffuseWatts;
      for (Hop hop : panels.get(l).hops) {
        watts[l] += watts[hop.from] * hop.ofDiffuse.power();
      }
    }
    return watts;
  }
}
