package org.risplanner.channel.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.risplanner.channel.array.AntennaArray;
import org.risplanner.channel.array.ArrayFactor;
import org.risplanner.channel.array.SphericalWave;
import org.risplanner.channel.network.RadioLink;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.math.Products;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Plan;
import org.risplanner.plan.User;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.tracing.PathSolver;

/** The paths from the base station or a surface to any point. Any thread may use it. */
public final class MultipathProbe {
  /**
   * A path is met as a spherical wave if its phase bends by more than this over the array, in
   * radians.
   */
  private static final double NEAR_FIELD = 0.5;

  /** But only the strongest few are, since each costs a pass over the elements. */
  private static final int NEAR_PATHS = 3;

  /** Rays are alike within a third of the way from a beam's peak to its first null. */
  private static final int STEPS_PER_LOBE = 3;

  private static final int MOST_RAYS = 16;

  private final AntennaArray elements;
  private final PathSolver solver;
  private final double wavelength;
  private final double gain;
  private final Terminal receiver;

  MultipathProbe(MultipathModel model, RadioLink link, User user) {
    Plan plan = model.plan();
    receiver = Terminal.of(user.position(), user.antenna());

    elements = link.from().array();
    solver =
        model.accuracy() == TraceAccuracy.PREVIEW
            ? PathSolver.of(plan, TraceAccuracy.PREVIEW_POINTS, model.stations())
            : model.solver();
    wavelength = plan.radio().wavelength();
    gain =
        plan.links().contains(link.place())
            ? elements.gain * Decibels.toRatio(user.gainDbi() + link.gainDb())
            : 0;
  }

  /** None if the plan's link set has no such link. */
  public PathSet to(Vec3 point) {
    return to(point, 0);
  }

  /** Without those that bring one antenna's or element's coefficient less than this power. */
  public PathSet to(Vec3 point, double leastPower) {
    return gain == 0 || (leastPower > 0 && mostGain(point) < leastPower * count())
        ? new PathSet(List.of(), 0, wavelength, false)
        : solver.above(leastPower / gain).between(elements.terminal(), receiver.at(point));
  }

  /** Of the antennas or elements. */
  int count() {
    return elements.count();
  }

  /**
   * The mean power of one antenna's or element's coefficient. All together never pass more than
   * they get.
   */
  public double meanPower(PathSet paths) {
    return paths.meanGain() * Math.min(gain, 1 / (elements.count() * paths.freeSpaceGain()));
  }

  /**
   * The power that some signals bring along given paths, as a mean over the paths' phases. They
   * leave the array one to a row, in √W.
   */
  public ToDoubleFunction<PathSet> radiating(ComplexMatrix signals, double wavelength) {
    ArrayFactor far = new ArrayFactor(elements, signals, wavelength);
    double incoherent = signals.power();
    return paths -> {
      List<PropagationPath> strongest = paths.strongest(NEAR_PATHS);
      double weakestNear =
          strongest.isEmpty() ? 0 : strongest.get(strongest.size() - 1).patternedGain();
      return gain
          * (incoherent * paths.unlistedGain()
              + paths.meanGain(
                  path ->
                      Math.sqrt(
                          path.patternedGain() >= weakestNear
                                  && Math.PI * elements.radius * elements.radius
                                      > NEAR_FIELD * wavelength * path.length()
                              ? nearField(signals, path, wavelength)
                              : far.power(path.departure()))));
    };
  }

  /**
   * With the strongest paths as rays, which carry the share of their power that is not scattered.
   */
  PointLink link(Vec3 point, double leastPower, double directShare, double wavelength) {
    PathSet paths = to(point, leastPower);
    double meanPower = meanPower(paths);
    double listed =
        paths.unlistedGain()
            + paths.paths().stream().mapToDouble(PropagationPath::patternedGain).sum();
    return new PointLink(
        meanPower,
        paths.strongest(MOST_RAYS).stream()
            .map(
                path ->
                    new PointLink.Ray(
                        List.of(
                            Math.round(
                                STEPS_PER_LOBE
                                    * elements.grid.columns()
                                    * path.departure().dot(elements.across)
                                    / wavelength),
                            Math.round(
                                STEPS_PER_LOBE
                                    * elements.grid.usedRows()
                                    * path.departure().dot(elements.down)
                                    / wavelength),
                            Math.round(
                                Math.PI
                                    * elements.radius
                                    * elements.radius
                                    / (2 * NEAR_FIELD * wavelength * path.length()))),
                        directShare * meanPower * path.patternedGain() / listed,
                        () ->
                            elements.phasesFrom(
                                elements.centre.plus(path.departure().times(path.length())),
                                wavelength)))
            .toList());
  }

  /** The array factor's power at a path's image. */
  private double nearField(ComplexMatrix signals, PropagationPath path, double wavelength) {
    ComplexMatrix wave = new ComplexMatrix(1, elements.count());
    new SphericalWave(elements, wavelength)
        .fill(
            Terminal.isotropic(elements.centre.plus(path.departure().times(path.length()))),
            Complex.ONE,
            wave,
            0);
    ComplexMatrix streams = new ComplexMatrix(signals.rows(), 1);
    Products.addProductTransposed(signals, wave, streams);
    return streams.power()
        / (elements.terminal().pattern(path.departure())
            * FreeSpace.gain(wavelength, path.length()));
  }

  /**
   * About the most that an aimed beam could bring to a point, of one watt. Reflections are taken to
   * add up to 10 dB.
   */
  double mostGain(Vec3 point) {
    return 10
        * gain
        * elements.count()
        * FreeSpace.gain(wavelength, elements.centre.distanceTo(point));
  }
}
