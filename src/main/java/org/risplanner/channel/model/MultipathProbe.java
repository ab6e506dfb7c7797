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

  private final AntennaArray elements;
  private final PathSolver solver;
  private final double wavelength;
  private final double gain;
  private final Terminal receiver;

  MultipathProbe(MultipathModel model, RadioLink link, User user) {
    Plan plan = model.plan();
    receiver = Terminal.of(user.position(), user.antenna());

    elements = link.from().array();
    solver = model.solver();
    wavelength = plan.radio().wavelength();
    gain =
        plan.links().contains(link.place())
            ? elements.gain * Decibels.toRatio(user.gainDbi() + link.gainDb())
            : 0;
  }

  /** None if the plan's link set has no such link. */
  public PathSet to(Vec3 point) {
    return gain == 0
        ? new PathSet(List.of(), 0, wavelength, false)
        : solver.between(elements.terminal(), receiver.at(point));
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
  public ToDoubleFunction<PathSet> radiating(ComplexMatrix signals) {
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
                              ? nearField(signals, path)
                              : far.power(path.departure()))));
    };
  }

  /** The array factor's power at a path's image. */
  private double nearField(ComplexMatrix signals, PropagationPath path) {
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
}
