package org.risplanner.channel;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Range;
import org.risplanner.propagation.TraceAccuracy;

/** Realizations of the same sizes that came from outside, each built when it is asked for. */
public final class ChannelSet {
  private final int count;
  private final IntFunction<Channels> source;
  private final List<String> notes;

  /** {@code source} may be called from several threads; {@code notes} say what was left out. */
  public ChannelSet(int count, IntFunction<Channels> source, List<String> notes) {
    this.count = count;
    this.source = source;
    this.notes = List.copyOf(notes);
  }

  /**
   * The realizations of a plan. Among several base stations, each user goes to the one that could
   * bring it most with the surfaces aimed.
   */
  public static ChannelSet of(Plan plan) {
    return of(
        plan.realizations(),
        realization ->
            Network.of(plan, realization, new StrongestRoutes(TraceAccuracy.DRAFT), true));
  }

  /**
   * So many realizations of a network.
   *
   * @hidden
   */
  @API(status = API.Status.INTERNAL)
  public static ChannelSet of(int count, IntFunction<Network> networks) {
    AtomicReference<ChannelGenerator> latest = new AtomicReference<>(new ChannelGenerator());
    return new ChannelSet(
        count,
        realization -> {
          ChannelGenerator model = Objects.requireNonNull(latest.get()).sharingGeometry();
          Channels channels = model.acrossBand(networks.apply(realization));
          latest.set(model);
          return channels;
        },
        List.of());
  }

  /** The number of channel realizations. */
  public int count() {
    return count;
  }

  /** Builds one realization. They count from 0. */
  public Channels realization(int index) {
    return source.apply(Objects.checkIndex(index, count));
  }

  /** What was assumed or passed over when the set was read. */
  public List<String> notes() {
    return notes;
  }

  /** A set of the first so many realizations. */
  public ChannelSet first(int wanted) {
    Range.counting(1, count)
        .check("With " + count + " in the file, the number of realizations", wanted);
    return new ChannelSet(wanted, source, notes);
  }

  /** With this phase resolution on every surface; 0 is continuous. */
  public ChannelSet withBits(int bits) {
    return new ChannelSet(
        count,
        index ->
            Cells.withSurfaces(source.apply(index), (builder, l) -> builder.phaseBits(l, bits)),
        notes);
  }
}
