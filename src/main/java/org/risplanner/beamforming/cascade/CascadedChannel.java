package org.risplanner.beamforming.cascade;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Link;

/**
 * Passes one base station's signals through the surfaces at their present phases, with no
 * allocation.
 *
 * <p>With B_l from the base station, H_ij between surfaces, g_l to the users and D direct:
 *
 * <pre>
 * R_l = B_l + Σ_{i&lt;l} H_il Φ_i R_i     what reaches surface l
 * U_l = g_l + Σ_{j&gt;l} U_j Φ_j H_lj     from surface l onward
 * h   = D + Σ_l U_l Φ_l B_l
 * </pre>
 */
public final class CascadedChannel {
  private final Channels channels;
  private final int[] offsets;
  private final ComplexMatrix[] reflections;
  private final ComplexMatrix[] onward;
  private final ComplexMatrix[] onwardReflected;
  private final ComplexMatrix effective;

  public CascadedChannel(Channels channels) {
    this(channels, offsets(channels));
  }

  /**
   * {@code offsets} says where each surface's phases begin among the angles, and last how many
   * there are.
   */
  public CascadedChannel(Channels channels, int[] offsets) {
    this.channels = channels;
    this.offsets = offsets;
    reflections = perSurface(1);
    onward = perSurface(channels.users());
    onwardReflected = perSurface(channels.users());
    effective = new ComplexMatrix(channels.users(), channels.antennas());
  }

  /** Where each surface begins when all phases lie end to end; the last entry is their number. */
  public static int[] offsets(Channels channels) {
    int[] offsets = new int[channels.surfaces() + 1];
    for (int l = 0; l < channels.surfaces(); l++) {
      offsets[l + 1] = offsets[l] + channels.elements(l);
    }
    return offsets;
  }

  /** h (K × M) at these phases. */
  public static ComplexMatrix effective(Channels channels, double[] angles) {
    if (channels.hasSeveralBaseStations()) {
      ComplexMatrix whole = new ComplexMatrix(channels.users(), channels.antennas());
      channels
          .cells()
          .members()
          .forEach(cell -> cell.place(effective(cell.channels(), angles), whole));
      return whole;
    }
    CascadedChannel cascade = new CascadedChannel(channels);
    cascade.setAngles(angles);
    return cascade.effective();
  }

  /** Channels with no surfaces, whose direct link is h at these phases, on every subcarrier. */
  public static Channels folded(Channels channels, double[] angles) {
    return Cells.changed(channels, own -> Cells.direct(own, effective(own, angles)));
  }

  /** Each element's setting that is nearest to its phase. */
  public static double[] nearestSettings(Channels channels, double[] phases) {
    return mapped(channels, phases, ElementReflection::nearest);
  }

  /** A function of each of the angles that lie end to end, and of its surface's elements. */
  public static double[] mapped(
      Channels channels, double[] angles, ToDoubleBiFunction<ElementReflection, Double> change) {
    double[] changed = angles.clone();
    for (int l = 0, n = 0; l < channels.surfaces(); l++) {
      for (int end = n + channels.elements(l); n < end; n++) {
        changed[n] = change.applyAsDouble(channels.reflection(l), angles[n]);
      }
    }
    return changed;
  }

  private ComplexMatrix[] perSurface(int rows) {
    ComplexMatrix[] matrices = new ComplexMatrix[channels.surfaces()];
    Arrays.setAll(matrices, l -> new ComplexMatrix(rows, channels.elements(l)));
    return matrices;
  }

  public int offset(int surface) {
    return offsets[surface];
  }

  /** Sets every phase from angles that lie end to end, and refreshes. */
  public void setAngles(double[] angles) {
    for (int l = 0; l < reflections.length; l++) {
      channels.reflection(l).fill(angles, offsets[l], reflections[l]);
    }
    refresh();
  }

  /** The present phases, end to end. */
  public double[] angles() {
    double[] angles = new double[offsets[reflections.length]];
    for (int l = 0; l < reflections.length; l++) {
      for (int n = 0; n < channels.elements(l); n++) {
        angles[offsets[l] + n] = Math.atan2(reflections[l].imag(0)[n], reflections[l].real(0)[n]);
      }
    }
    return angles;
  }

  /** φ_l as a single row, which may be changed in place. */
  public ComplexMatrix reflection(int surface) {
    return reflections[surface];
  }

  /** Recomputes every U_l and h, from the users backward. */
  public void refresh() {
    load(channels.link(Link.BASE_STATION, Link.USERS), effective);
    for (int l = reflections.length - 1; l >= 0; l--) {
      load(channels.link(l, Link.USERS), onward[l]);
      for (int j = l + 1; j < reflections.length; j++) {
        LinkMatrix hop = channels.storedLink(l, j);
        if (hop != null) {
          hop.addProduct(onwardReflected[j], onward[l]);
        }
      }
      Products.scaleColumns(onward[l], reflections[l], onwardReflected[l]);
      ComplexMatrix feed = channels.link(Link.BASE_STATION, l);
      if (feed != null) {
        Products.addProductTransposed(onwardReflected[l], feed, effective);
      }
    }
  }

  private static void load(@Nullable ComplexMatrix link, ComplexMatrix target) {
    if (link == null) {
      target.clear();
    } else {
      target.copyFrom(link);
    }
  }

  /** U_l (K × N_l), as of the last refresh. */
  public ComplexMatrix onward(int surface) {
    return onward[surface];
  }

  /** U_l Φ_l (K × N_l), as of the last refresh. */
  ComplexMatrix onwardReflected(int surface) {
    return onwardReflected[surface];
  }

  /** h (K × M), as of the last refresh. */
  public ComplexMatrix effective() {
    return effective;
  }

  /** Scratch space for sending so many signals forward at once. */
  public Wave wave(int signals) {
    return new Wave(signals, true);
  }

  /** The same for a few passes, which would not repay copies of the links. */
  public Wave briefWave(int signals) {
    return new Wave(signals, false);
  }

  /** Signals on their way from the base station, one to a row. */
  public final class Wave {
    private final ComplexMatrix[] arriving;
    private final ComplexMatrix[] leaving;
    private final @Nullable ComplexMatrix[][] transposedHops;

    private Wave(int signals, boolean copies) {
      arriving = perSurface(signals);
      leaving = new ComplexMatrix[Math.max(0, arriving.length - 1)];
      Arrays.setAll(leaving, l -> new ComplexMatrix(signals, channels.elements(l)));
      transposedHops = new ComplexMatrix[arriving.length][arriving.length];
      for (Link link : channels.storedLinks().keySet()) {
        if (copies && link.joinsSurfaces()) {
          transposedHops[link.from()][link.to()] = channels.transposedCopy(link).orElse(null);
        }
      }
    }

    /**
     * Returns sent · R_lᵀ. Call it for each surface in order: a surface's phases are read only at
     * the call for the next, so they may be changed in between.
     */
    public ComplexMatrix arriveAt(int surface, ComplexMatrix sent) {
      if (surface > 0) {
        Products.scaleColumns(
            arriving[surface - 1], reflections[surface - 1], leaving[surface - 1]);
      }
      ComplexMatrix result = arriving[surface];
      result.clear();
      ComplexMatrix feed = channels.link(Link.BASE_STATION, surface);
      if (feed != null) {
        Products.addProduct(sent, feed, result);
      }
      for (int i = 0; i < surface; i++) {
        LinkMatrix hop = channels.storedLink(i, surface);
        ComplexMatrix transposed = transposedHops[i][surface];
        if (transposed != null) {
          Products.addProduct(leaving[i], transposed, result);
        } else if (hop != null) {
          hop.addProductTransposed(leaving[i], result);
        }
      }
      return result;
    }
  }
}
