package org.risplanner.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;

/** Checks a channel file's variables against each other, and only then reads their numbers. */
final class ChannelReader {
  private static final List<String> SETTINGS = List.of("power_w", "noise_w", "weights");

  /** No amplitude is anywhere near this, and products of larger ones overflow. */
  private static final double LARGEST = 1e12;

  private final Map<Link, MatFiles.Variable> links =
      new TreeMap<>(Comparator.comparingInt(Link::from).thenComparingInt(Link::to));
  private final Map<String, MatFiles.Variable> settings = new HashMap<>();
  private final List<String> ignored = new ArrayList<>();

  private ChannelReader() {}

  static ChannelSet read(Path file) {
    ChannelReader reader = new ChannelReader();
    MatFiles.list(file).forEach(reader::sort);
    return reader.load(file);
  }

  private void sort(MatFiles.Variable variable) {
    String name = variable.name();
    Optional<Link> link = LinkNames.parse(name);
    if (link.isEmpty() && !SETTINGS.contains(name)) {
      boolean meant =
          name.matches("(?i)(bs|ris\\d*)_.*|.*_(users?|ris\\d*)")
              || SETTINGS.stream().anyMatch(known -> Spelling.isNear(name, known));
      if (variable.numeric() && (meant || variable.count() > 1)) {
        List<String> known =
            Stream.concat(LinkSet.ALL.links(3).stream().map(LinkNames::of), SETTINGS.stream())
                .toList();
        throw new InputException(
            name
                + " is not a known link. Rename it, or leave it out of the file. "
                + Spelling.advice(name, known));
      }
      ignored.add(name);
      return;
    }
    if (!variable.numeric()) {
      throw new InputException(name + " must be numbers, not a cell array, a structure or text.");
    }
    if (variable.sizes().stream().anyMatch(size -> size < 0)
        || variable.sizes().stream().skip(3).anyMatch(size -> size != 1)) {
      throw new InputException(
          name
              + " is "
              + variable.shape()
              + ". It must be receiver × transmitter, with an optional third dimension of realizations.");
    }
    // An empty matrix is how MATLAB says "none".
    if (variable.count() > 0) {
      link.ifPresentOrElse(found -> links.put(found, variable), () -> settings.put(name, variable));
    }
  }

  private ChannelSet load(Path file) {
    if (links.keySet().stream().noneMatch(Link::leavesBaseStation)
        || links.keySet().stream().noneMatch(Link::reachesUsers)) {
      throw new InputException(
          "The file needs a link from the base station and a link to the users, such as bs_ris1 and ris1_users, each as a variable of its own.");
    }
    for (String name : List.of("power_w", "noise_w")) {
      MatFiles.Variable variable = settings.get(name);
      if (variable == null || variable.count() != 1) {
        throw new InputException(
            name
                + (variable == null ? " is missing" : " is " + variable.shape())
                + ". Give it as one positive number of watts.");
      }
    }
    Map<Integer, Integer> ends = LinkShapes.resolve(links, settings.get("weights"));
    int[] elements = elements(ends);
    int count = realizations();
    Limits.checkCoefficients(
        links.values().stream()
            .mapToLong(variable -> (long) variable.size(0) * variable.size(1))
            .sum());
    MatFiles.checkRoom(links.values().stream().mapToDouble(MatFiles.Variable::count).sum(), 0);
    Map<String, ComplexMatrix> values =
        MatFiles.read(
            file,
            Stream.concat(
                    links.values().stream().map(MatFiles.Variable::name),
                    settings.keySet().stream())
                .collect(Collectors.toSet()));
    Stream.concat(links.values().stream(), settings.values().stream())
        .forEach(variable -> checkNumbers(variable, get(values, variable.name())));
    Channels.Builder builder =
        Channels.builder(get(ends, Link.BASE_STATION), get(ends, Link.USERS), elements)
            .powers(watts(values, "power_w"), watts(values, "noise_w"));
    for (int k = 0; settings.containsKey("weights") && k < get(ends, Link.USERS); k++) {
      builder.weight(k, get(values, "weights").real(0)[k]);
    }
    Channels empty = builder.build();
    return new ChannelSet(
        count,
        index -> {
          Channels.Builder filled = empty.toBuilder();
          links.forEach(
              (link, variable) ->
                  filled.link(
                      link,
                      slice(
                          get(values, variable.name()),
                          variable.size(2) == 1 ? 0 : index,
                          get(ends, link.to()),
                          get(ends, link.from()),
                          Channels.isTransposed(link))));
          return filled.build();
        },
        ignored.isEmpty()
            ? List.of()
            : List.of(
                "These variables are not part of a channel file, and were ignored: "
                    + String.join(", ", ignored)
                    + "."));
  }

  private static <K, V> V get(Map<K, V> map, K key) {
    V value = map.get(key);
    if (value == null) {
      throw new InputException("The file is damaged: " + key + " cannot be read. Save it again.");
    }
    return value;
  }

  private static int[] elements(Map<Integer, Integer> ends) {
    return IntStream.range(0, ends.size() - 2)
        .map(
            l -> {
              if (!ends.containsKey(l)) {
                throw new InputException(
                    "No link names ris"
                        + (l + 1)
                        + ", though a later surface has one. Number the surfaces from 1 with no gaps.");
              }
              return get(ends, l);
            })
        .toArray();
  }

  /** A link with no third dimension is the same in every realization. */
  private int realizations() {
    MatFiles.Variable longest =
        Collections.max(links.values(), Comparator.comparingInt(variable -> variable.size(2)));
    for (MatFiles.Variable variable : links.values()) {
      if (variable.size(2) != 1 && variable.size(2) != longest.size(2)) {
        throw new InputException(
            variable.name()
                + " has "
                + variable.size(2)
                + " realizations and "
                + longest.name()
                + " has "
                + longest.size(2)
                + ". Give every link the same number, or just one.");
      }
    }
    return (int) Limits.REALIZATIONS.check("The number of realizations", longest.size(2));
  }

  private static void checkNumbers(MatFiles.Variable variable, ComplexMatrix flat) {
    for (int i = 0; i < flat.columns(); i++) {
      boolean setting = SETTINGS.contains(variable.name());
      if (setting && flat.imag(0)[i] != 0) {
        throw new InputException(variable.name() + " must be real.");
      }
      if (setting ? !Double.isFinite(flat.real(0)[i]) : !(flat.power(0, i) < LARGEST * LARGEST)) {
        int rows = variable.size(0);
        String cause = Double.isNaN(flat.power(0, i)) ? "NaN" : "infinite or too large";
        throw new InputException(
            variable.name()
                + "("
                + (i % rows + 1)
                + ", "
                + (i / rows % variable.size(1) + 1)
                + ", "
                + (i / rows / variable.size(1) + 1)
                + ") is "
                + cause
                + ". Replace it, with zero if there is no path.");
      }
    }
  }

  private static double watts(Map<String, ComplexMatrix> values, String name) {
    double watts = get(values, name).real(0)[0];
    if (!(watts >= 1e-40 && watts <= 1e20)) {
      throw new InputException(
          name + " is " + watts + ". Give it in watts, from 1e-40 to 1e20, not in dBm.");
    }
    return watts;
  }

  /** A vector's numbers are in the same order whichever way it was stored. */
  private static ComplexMatrix slice(
      ComplexMatrix flat, int index, int receivers, int transmitters, boolean transposed) {
    ComplexMatrix byTransmitter = new ComplexMatrix(transmitters, receivers);
    for (int t = 0; t < transmitters; t++) {
      System.arraycopy(
          flat.real(0),
          (index * transmitters + t) * receivers,
          byTransmitter.real(t),
          0,
          receivers);
      System.arraycopy(
          flat.imag(0),
          (index * transmitters + t) * receivers,
          byTransmitter.imag(t),
          0,
          receivers);
    }
    return transposed ? byTransmitter : byTransmitter.transposed();
  }
}
