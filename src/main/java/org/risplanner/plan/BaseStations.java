package org.risplanner.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.risplanner.math.Vec3;

/**
 * A plan's base stations together: which are on, their names and their channels. An index is a
 * place in {@link Layout#baseStations}.
 */
@API(status = API.Status.INTERNAL)
public final class BaseStations {
  /** Channels whose centres are nearer than this, in Hz, are the same. */
  private static final double SAME_HZ = 1e3;

  private BaseStations() {}

  /** The indices of those that are switched on. */
  public static List<Integer> indicesOn(Layout layout) {
    List<BaseStation> all = layout.baseStations();
    return IntStream.range(0, all.size()).filter(b -> all.get(b).enabled()).boxed().toList();
  }

  /** Those that are switched on. */
  public static List<BaseStation> on(Layout layout) {
    return layout.baseStations().stream().filter(BaseStation::enabled).toList();
  }

  /** Whether more than one is switched on. */
  public static boolean several(Layout layout) {
    return on(layout).size() > 1;
  }

  /** Of all that are switched on. */
  public static int antennas(Layout layout) {
    return on(layout).stream().mapToInt(BaseStation::antennas).sum();
  }

  /** Among those that are switched on. */
  public static BaseStation nearest(Layout layout, Vec3 point) {
    return Collections.min(
        on(layout), Comparator.comparingDouble(station -> station.position().distanceTo(point)));
  }

  /** Its own name, or else "Base station 2"; a plan's only one has no number. */
  public static String name(Layout layout, int index) {
    String own = layout.baseStations().get(index).name();
    return !own.isBlank()
        ? own
        : layout.otherBaseStations().isEmpty() ? "Base station" : "Base station " + (index + 1);
  }

  /** The same within a sentence: its own name, "base station 2" or "the base station". */
  public static String inSentence(Layout layout, int index) {
    String own = layout.baseStations().get(index).name();
    return !own.isBlank()
        ? own
        : layout.otherBaseStations().isEmpty() ? "the base station" : "base station " + (index + 1);
  }

  /** The centre of a base station's channel. */
  public static double frequencyHz(BaseStation station, Radio radio) {
    return station.frequencyHz() > 0 ? station.frequencyHz() : radio.frequencyHz();
  }

  /** The plan's radio on each channel that is in use, from the first base station's on. */
  public static List<Radio> radios(Plan plan) {
    return on(plan.layout()).stream()
        .map(station -> plan.radio().withFrequencyHz(frequencyHz(station, plan.radio())))
        .distinct()
        .toList();
  }

  /** The number of different channels in use. */
  public static int channels(Layout layout, Radio radio) {
    return (int)
        on(layout).stream().mapToDouble(station -> frequencyHz(station, radio)).distinct().count();
  }

  /**
   * The share of one's channel that lies within the other's. With no bandwidth, it is all or
   * nothing.
   */
  public static double overlap(BaseStation first, BaseStation second, Radio radio) {
    double apart = Math.abs(frequencyHz(first, radio) - frequencyHz(second, radio));
    return apart < SAME_HZ
        ? 1
        : apart > radio.bandwidthHz() - SAME_HZ ? 0 : 1 - apart / radio.bandwidthHz();
  }

  /**
   * The plan with one base station alone, at that one's frequency and with the same panels. All
   * that is worked out for one transmitter applies to it.
   */
  public static Plan alone(Plan plan, int index) {
    BaseStation station = plan.layout().baseStations().get(index);
    if (plan.layout().otherBaseStations().isEmpty() && station.frequencyHz() == 0) {
      return plan;
    }
    double hertz = frequencyHz(station, plan.radio());
    Layout layout =
        plan.layout()
            .withBaseStations(List.of(station.withEnabled(true).withFrequencyHz(0)))
            .withEachSurface(
                surface ->
                    hertz == plan.radio().frequencyHz()
                        ? surface
                        : surface.withHardware(
                            surface.hardware().withPitch(plan.pitchOf(surface))));
    return plan.withLayout(old -> layout).withRadio(radio -> radio.withFrequencyHz(hertz));
  }
}
