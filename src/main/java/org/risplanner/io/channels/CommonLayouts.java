package org.risplanner.io.channels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.io.arrays.Variable;
import org.risplanner.plan.Link;

/**
 * Recognises the names that articles' own code gives to the links of one surface, and lets their
 * sizes say which way round they are.
 */
final class CommonLayouts {
  /**
   * Names in lower case without underscores, and how such code transposes. Articles write h = Hrᴴ Θ
   * G + Hdᴴ, and SimRIS writes h = gᵀ Θ h + h_SISO.
   */
  private record Names(
      String feed, String onward, List<String> direct, ChannelMapping.Transpose transpose) {}

  private static final List<Names> KNOWN =
      List.of(
          new Names("g", "hr", List.of("hd"), ChannelMapping.Transpose.CONJUGATE),
          new Names("h", "g", List.of("d", "hsiso", "hd"), ChannelMapping.Transpose.PLAIN));
  private static final List<Link> LINKS =
      List.of(
          new Link(Link.BASE_STATION, 0),
          new Link(0, Link.USERS),
          new Link(Link.BASE_STATION, Link.USERS));

  private record Fit(ChannelMapping mapping, LinkShapes.Reading reading) {}

  private CommonLayouts() {}

  /**
   * Every way to read the variables that their sizes leave open: none if the names are not known.
   * If the sizes fit no way, the variables as they are stored.
   */
  static List<ChannelMapping> readings(List<Variable> variables, ChannelMapping given) {
    for (Names names : KNOWN) {
      Optional<Variable> feed = find(variables, names.feed());
      Optional<Variable> onward = find(variables, names.onward());
      if (feed.isPresent() && onward.isPresent()) {
        List<Variable> found =
            Stream.concat(
                    Stream.of(feed.get(), onward.get()),
                    names.direct().stream()
                        .flatMap(name -> find(variables, name).stream())
                        .limit(1))
                .toList();
        boolean threeDimensions = found.stream().anyMatch(variable -> variable.size(2) > 1);
        List<ChannelMapping> readings = new ArrayList<>();
        if (given.axis() != ChannelMapping.Axis.AUTO || !threeDimensions) {
          readings.addAll(fitting(found, names.transpose(), given, given.axis()));
        }
        if (given.axis() == ChannelMapping.Axis.AUTO && readings.isEmpty()) {
          readings.addAll(fitting(found, names.transpose(), given, ChannelMapping.Axis.LAST));
          readings.addAll(fitting(found, names.transpose(), given, ChannelMapping.Axis.FIRST));
        }
        return readings.isEmpty()
            ? List.of(mapping(found, 0, names.transpose(), given, given.axis()))
            : readings;
      }
    }
    return List.of();
  }

  /** Of names that differ only in case, the largest array's. */
  private static Optional<Variable> find(List<Variable> variables, String name) {
    return variables.stream()
        .filter(
            variable ->
                variable.numeric()
                    && variable.count() > 0
                    && variable.name().replace("_", "").equalsIgnoreCase(name))
        .max(Comparator.comparingDouble(Variable::count));
  }

  /** Those with the most elements, since a surface has more than a base station has antennas. */
  private static List<ChannelMapping> fitting(
      List<Variable> found,
      ChannelMapping.Transpose transpose,
      ChannelMapping given,
      ChannelMapping.Axis axis) {
    List<Fit> fits = new ArrayList<>();
    for (int turned = 0; turned < 1 << found.size(); turned++) {
      ChannelMapping mapping = mapping(found, turned, transpose, given, axis);
      Map<Link, LinkShapes.Given> links = new HashMap<>();
      for (int i = 0; i < found.size(); i++) {
        links.put(
            LINKS.get(i),
            new LinkShapes.Given(
                found.get(i), (turned >> i & 1) == 0 ? ChannelMapping.Transpose.NONE : transpose));
      }
      int bits = turned;
      LinkShapes.exactly(links, axis)
          .filter(reading -> turnsNumbersWithTheRest(reading, bits))
          .ifPresent(reading -> fits.add(new Fit(mapping, reading)));
    }
    long most = fits.stream().mapToLong(fit -> fit.reading().elements()).max().orElse(0);
    return fits.stream().filter(fit -> fit.reading().elements() == most).map(Fit::mapping).toList();
  }

  /**
   * A single number fits either way, and that is no question: a direct one goes as the link from
   * the surface does.
   */
  private static boolean turnsNumbersWithTheRest(LinkShapes.Reading reading, int turned) {
    return IntStream.range(0, reading.links().size())
        .allMatch(
            i -> {
              LinkArray array = Objects.requireNonNull(reading.links().get(LINKS.get(i)));
              return array.receivers() * array.transmitters() > 1
                  || (turned >> i & 1) == (i == 2 ? turned >> 1 & 1 : 0);
            });
  }

  /** {@code turned} has a bit for each variable. */
  private static ChannelMapping mapping(
      List<Variable> found,
      int turned,
      ChannelMapping.Transpose transpose,
      ChannelMapping given,
      ChannelMapping.Axis axis) {
    Map<String, ChannelMapping.Source> sources = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      sources.put(
          LinkNames.of(LINKS.get(i)),
          new ChannelMapping.Source(
              found.get(i).name(),
              (turned >> i & 1) == 0 ? ChannelMapping.Transpose.NONE : transpose));
    }
    sources.putAll(given.sources());
    return given.with(sources, axis);
  }
}
