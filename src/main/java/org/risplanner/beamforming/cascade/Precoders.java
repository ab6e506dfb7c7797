package org.risplanner.beamforming.cascade;

import java.util.Arrays;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.RegularisedInverse;
import org.risplanner.plan.FirstPrecoder;

/** Simple precoders. Each has one beam to a row: Wᵀ, K × M. */
public final class Precoders {
  private Precoders() {}

  /** Equal power on each user's beam, except for users with no weight or no channel. */
  public static ComplexMatrix first(
      FirstPrecoder kind, Channels channels, ComplexMatrix effective) {
    int users = channels.users();
    ComplexMatrix beams = effective.copy();
    for (int k = 0; k < users; k++) {
      beams.scaleRow(k, Math.signum(channels.weight(k)), 0);
    }
    if (kind == FirstPrecoder.ZERO_FORCING) {
      // Regularised: hᴴ (h hᴴ + K σ²/P)⁻¹.
      double[] scales = new double[users];
      Arrays.fill(scales, Math.sqrt(channels.powerWatts() / (users * channels.noiseWatts())));
      RegularisedInverse inverse = new RegularisedInverse(users, channels.antennas());
      inverse.compute(beams, scales);
      beams = inverse.solved();
    }
    beams.conjugate();
    normaliseBeams(beams);
    useAllPower(beams, channels.powerWatts());
    return beams;
  }

  /** Gives every beam length one, or zero if it has none to speak of. */
  public static void normaliseBeams(ComplexMatrix beams) {
    for (int k = 0; k < beams.rows(); k++) {
      double power = beams.rowPower(k);
      beams.scaleRow(k, power > Double.MIN_NORMAL ? 1 / Math.sqrt(power) : 0, 0);
    }
  }

  /** Scales to the power limit. Scaling up raises every SINR. */
  public static void useAllPower(ComplexMatrix beams, double powerWatts) {
    double power = beams.power();
    if (power > Double.MIN_NORMAL) {
      beams.scale(Math.sqrt(powerWatts) / Math.sqrt(power));
    }
  }
}
