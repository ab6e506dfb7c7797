package org.risplanner.io.channels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.io.arrays.ArrayFile;
import org.risplanner.io.arrays.MatFiles;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping.Axis;
import org.risplanner.io.channels.ChannelMapping.Source;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Decibels;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;

/** Checks a channel file's variables against each other, and only then reads their numbers. */
public final class ChannelReader {

  /** No amplitude is anywhere near this, and products of larger ones overflow. */
  private static final double LARGEST = 1e12;

  private ChannelReader() {}

  public static ChannelSet read(ArrayFile file, ChannelMapping given) {
    VariableRoles roles = new VariableRoles(file.variables(), given);
    Map<String, Variable> settings = roles.settings;
    given.powerDbm().ifPresent(dbm -> settings.remove("power_w"));
    given.noiseDbm().ifPresent(dbm -> settings.remove("noise_w"));
    LinkShapes.Reading reading =
        LinkShapes.resolve(roles.links, settings.get("weights"), roles.mapping.axis());
    Map<Integer, Integer> ends = reading.ends();
    int[] elements = elements(ends);
    checkPowers(settings, given);
    Collection<LinkArray> arrays = reading.links().values();
    Limits.checkCoefficients(
        arrays.stream().mapToLong(array -> (long) array.receivers() * array.transmitters()).sum());
    MatFiles.checkRoom(arrays.stream().mapToDouble(array -> array.variable().count()).sum(), 0);
    Map<String, ComplexMatrix> values =
        file.read(
            Stream.concat(arrays.stream().map(LinkArray::variable), settings.values().stream())
                .map(Variable::name)
                .collect(Collectors.toSet()));
    arrays.forEach(
        array -> checkNumbers(array.variable(), get(values, array.variable().name()), false));
    settings
        .values()
        .forEach(variable -> checkNumbers(variable, get(values, variable.name()), true));
    Function<String, double[]> setting = name -> get(values, get(settings, name).name()).real(0);
    BiFunction<OptionalDouble, String, Double> watts =
        (dbm, name) ->
            dbm.isPresent()
                ? Decibels.dbmToWatts(dbm.getAsDouble())
                : checkWatts(setting.apply(name)[0], get(settings, name).name());
    Channels.Builder builder =
        Channels.builder(get(ends, Link.BASE_STATION), get(ends, Link.USERS), elements)
            .powers(
                watts.apply(given.powerDbm(), "power_w"), watts.apply(given.noiseDbm(), "noise_w"));
    for (int k = 0; settings.containsKey("weights") && k < get(ends, Link.USERS); k++) {
      builder.weight(k, setting.apply("weights")[k]);
    }
    Channels empty = builder.build();
    List<String> notes = new ArrayList<>(roles.notes);
    if (roles.guessed || arrays.stream().anyMatch(array -> array.realizationAxis() != 2)) {
      notes.add(0, assumption(roles.mapping, reading, empty));
    }
    List<Link> order = reading.links().keySet().stream().sorted(LinkShapes.LINK_ORDER).toList();
    return new ChannelSet(
        reading.realizations(),
        index -> {
          Channels.Builder filled = empty.toBuilder();
          for (Link link : order) {
            LinkArray array = get(reading.links(), link);
            filled.link(
                link,
                (Channels.isTransposed(link) ? array.turned() : array)
                    .matrix(get(values, array.variable().name()), index));
          }
          return filled.build();
        },
        notes);
  }

  private static String assumption(
      ChannelMapping mapping, LinkShapes.Reading reading, Channels sizes) {
    Map<String, Source> links = new LinkedHashMap<>(mapping.sources());
    links.entrySet().removeIf(entry -> entry.getValue().text().equals(entry.getKey()));
    boolean first =
        reading.links().values().stream()
            .anyMatch(
                array ->
                    array.realizationAxis() == 0
                        && array.variable().count() > array.realizations());
    Axis axis = reading.realizations() == 1 ? Axis.AUTO : first ? Axis.FIRST : Axis.LAST;
    return AdviceText.format(
        "Assumed %s: %s, %s, %s with one antenna each, and %s.",
        mapping.with(links, axis).options().strip(),
        AdviceText.count(sizes.antennas(), "antenna"),
        AdviceText.count(sizes.totalElements(), "element"),
        AdviceText.count(sizes.users(), "user"),
        AdviceText.count(reading.realizations(), "realization"));
  }

  private static void checkPowers(Map<String, Variable> settings, ChannelMapping given) {
    List<String> missing = new ArrayList<>();
    for (String quantity : List.of("power", "noise")) {
      Variable variable = settings.get(quantity + "_w");
      if (variable == null
          && (quantity.equals("power") ? given.powerDbm() : given.noiseDbm()).isEmpty()) {
        missing.add(quantity);
      } else if (variable != null && variable.count() != 1) {
        throw InputException.of(
            "%s is %s. Give it as one positive number of watts.",
            variable.name(), variable.shape());
      }
    }
    if (!missing.isEmpty()) {
      throw InputException.of(
          "The file does not give the %s. Add --%s-dbm, or store %s_w in watts.",
          String.join(" or the ", missing),
          String.join("-dbm and --", missing),
          String.join("_w and ", missing));
    }
  }

  private static <K, V> V get(Map<K, V> map, K key) {
    V value = map.get(key);
    if (value == null) {
      throw new InputException("The file is damaged: " + key + " cannot be read. Save it again.");
    }
    return value;
  }

  private static int[] elements(Map<Integer, Integer> ends) {
    int[] elements = new int[ends.size() - 2];
    for (int l = 0; l < elements.length; l++) {
      if (!ends.containsKey(l)) {
        throw InputException.of(
            "No link names ris%d, though a later surface has one. Number the surfaces from 1 with no gaps.",
            l + 1);
      }
      elements[l] = get(ends, l);
    }
    return elements;
  }

  private static void checkNumbers(Variable variable, ComplexMatrix flat, boolean setting) {
    for (int i = 0; i < flat.columns(); i++) {

      if (setting && flat.imag(0)[i] != 0) {
        throw new InputException(variable.name() + " must be real.");
      }
      if (setting ? !Double.isFinite(flat.real(0)[i]) : !(flat.power(0, i) < LARGEST * LARGEST)) {
        int rows = variable.size(0);
        String cause = Double.isNaN(flat.power(0, i)) ? "NaN" : "infinite or too large";
        throw InputException.of(
            "%s(%d, %d, %d) is %s. Replace it, with zero if there is no path.",
            variable.name(),
            i % rows + 1,
            i / rows % variable.size(1) + 1,
            i / rows / variable.size(1) + 1,
            cause);
      }
    }
  }

  private static double checkWatts(double watts, String name) {
    if (!(watts >= 1e-40 && watts <= 1e20)) {
      throw new InputException(
          name + " is " + watts + ". Give it in watts, from 1e-40 to 1e20, not in dBm.");
    }
    return watts;
  }
}
