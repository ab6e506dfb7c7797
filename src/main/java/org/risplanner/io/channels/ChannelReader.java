package org.risplanner.io.channels;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.channel.CellChannels;
import org.risplanner.channel.Cells;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.LinkMatrix;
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
    int users = get(reading.ends(), Link.USERS);
    int stations = reading.stations();
    int[] elements = elements(reading);
    checkPowers(settings, given, stations);
    Map<String, ComplexMatrix> values = numbers(file, reading.links().values(), settings.values());
    Function<String, double[]> setting = name -> get(values, get(settings, name).name()).real(0);
    BiFunction<OptionalDouble, String, double[]> watts =
        (dbm, name) ->
            dbm.isPresent()
                ? new double[] {Decibels.dbmToWatts(dbm.getAsDouble())}
                : checkWatts(setting.apply(name), get(settings, name).name());
    double[] powers = watts.apply(given.powerDbm(), "power_w");
    double noise = watts.apply(given.noiseDbm(), "noise_w")[0];
    List<Channels> empty = new ArrayList<>();
    for (int b = 0; b < stations; b++) {
      Channels.Builder builder =
          Channels.builder(get(reading.ends(), FileLink.end(b)), users, elements)
              .powers(powers[b % powers.length], noise);
      for (int k = 0; settings.containsKey("weights") && k < users; k++) {
        builder.weight(k, setting.apply("weights")[k]);
      }
      empty.add(builder.build());
    }
    IntFunction<List<Channels>> cells = index -> filled(empty, reading, values, index);
    List<String> notes = new ArrayList<>(roles.notes);
    if (roles.guessed
        || reading.links().values().stream().anyMatch(array -> array.realizationAxis() != 2)) {
      notes.add(0, assumption(roles.mapping, reading, empty));
    }
    Serving serving =
        settings.containsKey("serving")
            ? Serving.given(get(settings, "serving"), setting.apply("serving"), reading)
            : Serving.strongest(reading, cells, notes::add);
    return new ChannelSet(
        reading.realizations(), index -> together(cells.apply(index), serving.in(index)), notes);
  }

  private static Map<String, ComplexMatrix> numbers(
      ArrayFile file, Collection<LinkArray> arrays, Collection<Variable> settings) {
    Limits.checkCoefficients(
        arrays.stream().mapToLong(array -> (long) array.receivers() * array.transmitters()).sum());
    List<Variable> all =
        Stream.concat(arrays.stream().map(LinkArray::variable), settings.stream()).toList();
    MatFiles.checkRoom(all.stream().mapToDouble(Variable::count).sum(), 0);
    Map<String, ComplexMatrix> values =
        file.read(all.stream().map(Variable::name).collect(Collectors.toSet()));
    arrays.forEach(
        array -> checkNumbers(array.variable(), get(values, array.variable().name()), false));
    settings.forEach(variable -> checkNumbers(variable, get(values, variable.name()), true));
    return values;
  }

  /** Each base station's channels in one realization. All share the links that leave a surface. */
  private static List<Channels> filled(
      List<Channels> empty,
      LinkShapes.Reading reading,
      Map<String, ComplexMatrix> values,
      int index) {
    List<Channels.Builder> builders = empty.stream().map(Channels::toBuilder).toList();
    for (FileLink each : reading.links().keySet().stream().sorted(FileLink.ORDER).toList()) {
      Link link = each.link();
      LinkArray array = get(reading.links(), each);
      LinkMatrix matrix =
          new LinkMatrix.Dense(
              (Channels.isTransposed(link) ? array.turned() : array)
                  .matrix(get(values, array.variable().name()), index));
      (link.leavesBaseStation() ? List.of(builders.get(each.station())) : builders)
          .forEach(builder -> builder.storedLink(link, matrix));
    }
    return builders.stream().map(Channels.Builder::build).toList();
  }

  private static Channels together(List<Channels> cells, List<Integer> serving) {
    if (cells.size() == 1) {
      return cells.get(0);
    }
    List<CellChannels> members = new ArrayList<>();
    int antennas = 0;
    for (Channels cell : cells) {
      members.add(CellChannels.of(members.size(), antennas, cell));
      antennas += cell.antennas();
    }
    return new Cells(antennas, serving, cells.get(0).cells().weights(), List.copyOf(members))
        .channels();
  }

  private static String assumption(
      ChannelMapping mapping, LinkShapes.Reading reading, List<Channels> cells) {
    Channels sizes = cells.get(0);
    Map<String, Source> links = new LinkedHashMap<>(mapping.sources());
    links.entrySet().removeIf(entry -> entry.getValue().text().equals(entry.getKey()));

    Axis axis =
        reading.realizations() == 1
            ? Axis.AUTO
            : reading.hasRealizationsFirst() ? Axis.FIRST : Axis.LAST;
    return AdviceText.format(
        "Assumed %s: %s, %s, %s with one antenna each, and %s.",
        mapping.with(links, axis).options().strip(),
        cells.size() == 1
            ? AdviceText.count(sizes.antennas(), "antenna")
            : cells.stream()
                .map(cell -> String.valueOf(cell.antennas()))
                .collect(Collectors.joining(" + ", "", " antennas")),
        AdviceText.count(sizes.totalElements(), "element"),
        AdviceText.count(sizes.users(), "user"),
        AdviceText.count(reading.realizations(), "realization"));
  }

  private static void checkPowers(
      Map<String, Variable> settings, ChannelMapping given, int stations) {
    List<String> missing = new ArrayList<>();
    for (String quantity : List.of("power", "noise")) {
      Variable variable = settings.get(quantity + "_w");
      if (variable == null
          && (quantity.equals("power") ? given.powerDbm() : given.noiseDbm()).isEmpty()) {
        missing.add(quantity);
      } else if (variable != null && quantity.equals("power") && stations > 1) {
        if (variable.count() != 1 && variable.count() != stations) {
          throw InputException.of(
              "%s is %s, and the links are of %d base stations. Give one number of watts for each, or one for all.",
              variable.name(), variable.shape(), stations);
        }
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

  private static int[] elements(LinkShapes.Reading reading) {
    Map<Integer, Integer> ends = reading.ends();
    int[] elements = new int[ends.size() - 1 - reading.stations()];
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

  private static double[] checkWatts(double[] watts, String name) {
    for (int i = 0; i < watts.length; i++) {
      if (!(watts[i] >= 1e-40 && watts[i] <= 1e20)) {
        throw new InputException(
            name
                + (watts.length == 1 ? "" : "(" + (i + 1) + ")")
                + " is "
                + watts[i]
                + ". Give it in watts, from 1e-40 to 1e20, not in dBm.");
      }
    }
    return watts;
  }
}
