package org.risplanner.beamforming.cascade;

import java.util.stream.IntStream;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Products;
import org.risplanner.plan.Throughput;

/** What each user receives of each stream under one precoder. */
public final class ReceivedSignals {
  private final Channels channels;
  private final ComplexMatrix amplitudes;

  public ReceivedSignals(Channels channels) {
    this.channels = channels;
    amplitudes = new ComplexMatrix(channels.users(), channels.users());
  }

  /** Takes h (K × M) and the precoder with one beam to a row (Wᵀ, K × M). */
  public void update(ComplexMatrix effective, ComplexMatrix beams) {
    amplitudes.clear();
    int[] sent = IntStream.range(0, beams.rows()).filter(k -> beams.rowPower(k) > 0).toArray();
    if (2 * sent.length > beams.rows()) {
      Products.addProductTransposed(effective, beams, amplitudes);
      return;
    }
    // A turn serves few of the users.
    for (int stream : sent) {
      ComplexMatrix heard = Products.productTransposed(beams.slice(stream, 1), effective);
      for (int k = 0; k < effective.rows(); k++) {
        amplitudes.set(k, stream, heard.real(0)[k], heard.imag(0)[k]);
      }
    }
  }

  /** Entry (k, i) is h_k w_i. Whoever changes a phase may keep this current in place. */
  public ComplexMatrix amplitudes() {
    return amplitudes;
  }

  /** Interference plus noise, in watts. */
  public double disturbance(int user) {
    double sum = channels.noiseWatts();
    for (int i = 0; i < channels.users(); i++) {
      if (i != user) {
        sum += amplitudes.power(user, i);
      }
    }
    return sum;
  }

  public double sinr(int user) {
    return amplitudes.power(user, user) / disturbance(user);
  }

  public double sumRate() {
    double sum = 0;
    for (int k = 0; k < channels.users(); k++) {
      sum += channels.weight(k) * Throughput.SHANNON.rate(sinr(k));
    }
    return sum;
  }

  public double[] sinr() {
    return IntStream.range(0, channels.users()).mapToDouble(this::sinr).toArray();
  }
}
