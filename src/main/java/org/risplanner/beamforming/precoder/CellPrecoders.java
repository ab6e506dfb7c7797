package org.risplanner.beamforming.precoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Cells;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Cooperation;

/**
 * The precoders of several base stations, each within its own power limit. Duality no longer gives
 * the downlink's powers, so they are variables too.
 *
 * <p>The variables are K amplitudes d, K logarithms of the uplink amplitude over the downlink one,
 * and the logarithm of each cell's weight. A {@link SendingGroup} shares its power in proportion to
 * d², and uses the share sin² ‖d‖ of it. Without cooperation it uses all.
 */
final class CellPrecoders implements ParametricPrecoder {
  private static final double BITS_PER_NAT = 1 / Math.log(2);

  /**
   * Of the p-norm of the loads. The last leaves the share ln(B)/p of the power unused, which the
   * final beams take.
   */
  private static final double[] SHARPNESS = {4, 32, 256};

  /**
   * The share of the full amplitude at which the strongest group begins. At the top there is no
   * slope.
   */
  private static final double NEARLY_FULL = 0.99;

  private final Channels channels;
  private final boolean selfish;
  private final int users;
  private final List<SendingGroup> groups = new ArrayList<>();
  private final ComplexMatrix[] received;
  private final double[] variables;
  private final double[] sent;
  private final double[] uplink;
  private final double[] signal;
  private final double[] disturbance;
  private final double[] rates;
  private double sharpness = SHARPNESS[0];

  CellPrecoders(Channels channels, Cooperation cooperation) {
    this.channels = channels;
    selfish = cooperation == Cooperation.NONE;
    users = channels.users();
    Cells cells = channels.cells();
    List<CellChannels> members = cells.members();
    IntStream.range(0, users)
        .boxed()
        .collect(
            Collectors.groupingBy(
                k ->
                    IntStream.range(0, members.size())
                        .filter(b -> cells.sends(members.get(b), k, cooperation))
                        .boxed()
                        .toList(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (senders, own) ->
                groups.add(
                    new SendingGroup(
                        members,
                        senders.stream().mapToInt(b -> b).toArray(),
                        own.stream().mapToInt(k -> k).toArray(),
                        selfish)));
    received = new ComplexMatrix[groups.size()];
    variables = new double[2 * users + members.size()];
    sent = new double[users];
    uplink = new double[users];
    signal = new double[users];
    disturbance = new double[users];
    rates = new double[users];
  }

  @Override
  public int size() {
    return variables.length;
  }

  @Override
  public int stages() {
    return groups.stream().anyMatch(SendingGroup::isJoint) ? SHARPNESS.length : 1;
  }

  @Override
  public void setStage(int stage) {
    sharpness = SHARPNESS[Math.min(stage, SHARPNESS.length - 1)];
  }

  /**
   * A group's largest amplitude, over the largest of all, gives its share of the full amplitude.
   */
  @Override
  public double[] variables(double[] amplitudes) {
    double[] start = new double[size()];
    double largest =
        groups.stream().mapToDouble(group -> largest(group, amplitudes)).max().orElseThrow();
    for (SendingGroup group : groups) {
      double length = length(group, amplitudes);
      double wanted = Math.asin(NEARLY_FULL * (selfish ? 1 : largest(group, amplitudes) / largest));
      for (int k : group.own) {
        start[k] = length > 0 ? wanted * amplitudes[k] / length : 0;
      }
    }
    return start;
  }

  @Override
  public double[] amplitudes() {
    double[] amplitudes = new double[users];
    for (SendingGroup group : groups) {
      double largest = largest(group, sent);
      for (int k : group.own) {
        amplitudes[k] = largest > 0 ? Math.abs(sent[k]) / largest * length(group, sent) : 0;
      }
    }
    return amplitudes;
  }

  private static double largest(SendingGroup group, double[] values) {
    return Arrays.stream(group.own).mapToDouble(k -> Math.abs(values[k])).max().orElseThrow();
  }

  private static double length(SendingGroup group, double[] values) {
    double sum = 0;
    for (int k : group.own) {
      sum += values[k] * values[k];
    }
    return Math.sqrt(sum);
  }

  @Override
  public void load(double[] point, int offset) {
    System.arraycopy(point, offset, variables, 0, variables.length);
    for (SendingGroup group : groups) {
      double length = length(group, variables);
      for (int k : group.own) {
        sent[k] = length > 0 ? variables[k] / length * (selfish ? 1 : Math.sin(length)) : 0;
        uplink[k] = sent[k] * Math.exp(variables[users + k]);
      }
    }
  }

  @Override
  public double[] rates(ComplexMatrix effective) {
    double[] logWeights = Arrays.copyOfRange(variables, 2 * users, variables.length);
    Arrays.fill(disturbance, 1);
    for (int g = 0; g < received.length; g++) {
      SendingGroup group = groups.get(g);
      received[g] = group.send(effective, sent, uplink, logWeights, sharpness);
      for (int j = 0; j < group.hearers.length; j++) {
        for (int k = 0; k < group.own.length; k++) {
          if (j == k) {
            signal[group.own[k]] = received[g].power(j, k);
          } else {
            disturbance[group.hearers[j]] += received[g].power(j, k);
          }
        }
      }
    }
    Arrays.setAll(rates, k -> Math.log1p(signal[k] / disturbance[k]) * BITS_PER_NAT);
    return rates;
  }

  @Override
  public ComplexMatrix gradient(
      ComplexMatrix effective, double[] inRates, double[] gradient, int offset) {
    SendingGroup.Slopes slopes =
        new SendingGroup.Slopes(
            new ComplexMatrix(users, channels.antennas()),
            new double[users],
            new double[users],
            new double[size() - 2 * users]);
    for (int g = 0; g < received.length; g++) {
      SendingGroup group = groups.get(g);
      ComplexMatrix slope = received[g].copy();
      for (int j = 0; j < group.hearers.length; j++) {
        int user = group.hearers[j];
        double inSignal = 2 * BITS_PER_NAT * inRates[user] / (signal[user] + disturbance[user]);
        for (int k = 0; k < group.own.length; k++) {
          double scale = j == k ? inSignal : -inSignal * signal[user] / disturbance[user];
          slope.set(j, k, scale * slope.real(j)[k], scale * slope.imag(j)[k]);
        }
      }
      group.backward(slope, sent, uplink, slopes);
    }
    for (int k = 0; k < users; k++) {
      slopes.sent()[k] += slopes.uplink()[k] * Math.exp(variables[users + k]);
      gradient[offset + users + k] = slopes.uplink()[k] * uplink[k];
    }
    groups.forEach(group -> amplitudeGradient(group, slopes.sent(), gradient, offset));
    System.arraycopy(
        slopes.logWeights(), 0, gradient, offset + 2 * users, slopes.logWeights().length);
    return slopes.effective();
  }

  /** Across d, the shares change; along it, the power in use. */
  private void amplitudeGradient(
      SendingGroup group, double[] inSent, double[] gradient, int offset) {
    double length = Math.max(1e-150, length(group, variables));
    double across = (selfish ? 1 : Math.sin(length)) / length;
    double along = 0;
    for (int k : group.own) {
      along += inSent[k] * variables[k] / length;
    }
    for (int k : group.own) {
      gradient[offset + k] =
          variables[k] == 0
              ? 0
              : across * inSent[k]
                  + ((selfish ? 0 : Math.cos(length)) - across) * along * variables[k] / length;
    }
  }

  @Override
  public ComplexMatrix beams(ComplexMatrix effective) {
    double[] logWeights = Arrays.copyOfRange(variables, 2 * users, variables.length);
    ComplexMatrix beams = new ComplexMatrix(users, channels.antennas());
    for (SendingGroup group : groups) {
      group.send(effective, sent, uplink, logWeights, Double.MAX_VALUE);
      group.addBeams(beams);
    }
    return beams;
  }
}
