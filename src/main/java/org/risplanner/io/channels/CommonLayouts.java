package org.risplanner.io.channels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping.Axis;
import org.risplanner.io.channels.ChannelMapping.Source;
import org.risplanner.io.channels.ChannelMapping.Transpose;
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
  private record Names(String feed, String onward, List<String> direct, Transpose transpose) {}

  private static final List<Names> KNOWN =
      List.of(
          new Names("g", "hr", List.of("hd"), Transpose.CONJUGATE),
          new Names("h", "g", List.of("d", "hsiso", "hd"), Transpose.PLAIN));
  private static final List<Link> LINKS =
      List.of(
          new Link(Link.BASE_STATION, 0),
          new Link(0, Link.USERS),
          new Link(Link.BASE_STATION, Link.USERS));

  private record Fit(ChannelMapping mapping, LinkShapes.Reading reading) {}

  private final List<Variable> found;
  private final Transpose transpose;
  private final ChannelMapping given;

  private CommonLayouts(List<Variable> found, Names names, ChannelMapping given) {
    this.found = found;
    transpose = names.transpose();
    this.given = given;
  }

  /**
   * Every way to read the variables that their sizes leave open: none if the names are not known.
   * If the sizes fit no way, the variables as they are stored.
   */
  static List<ChannelMapping> readings(List<Variable> variables, ChannelMapping given) {
    for (Names names : KNOWN) {
      Optional<Variable> feed = find(variables, names.feed());
      Optional<Variable> onward = find(variables, names.onward());
      if (feed.isPresent() && onward.isPresent()) {
        List<Variable> found = new ArrayList<>(List.of(feed.get(), onward.get()));
        names.direct().stream()
            .flatMap(name -> find(variables, name).stream())
            .findFirst()
            .ifPresent(found::add);
        return new CommonLayouts(found, names, given).readings();
      }
    }
    return List.of();
  }

  private List<ChannelMapping> readings() {
    List<ChannelMapping> readings = new ArrayList<>();
    if (given.axis() != Axis.AUTO || found.stream().noneMatch(variable -> variable.size(2) > 1)) {
      readings.addAll(fitting(given.axis()));
    }
    if (given.axis() == Axis.AUTO && readings.isEmpty()) {
      readings.addAll(fitting(Axis.LAST));
      readings.addAll(fitting(Axis.FIRST));
    }
    return readings.isEmpty() ? List.of(mapping(0, given.axis())) : readings;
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
  private List<ChannelMapping> fitting(Axis axis) {
    List<Fit> fits = new ArrayList<>();
    for (int turned = 0; turned < 1 << found.size(); turned++) {
      ChannelMapping mapping = mapping(turned, axis);
      Map<FileLink, LinkShapes.Given> links = new HashMap<>();
      for (int i = 0; i < found.size(); i++) {
        links.put(
            new FileLink(0, LINKS.get(i)),
            new LinkShapes.Given(found.get(i), transposeOf(i, turned)));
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
    for (int i = 0; i < reading.links().size(); i++) {
      LinkArray array = Objects.requireNonNull(reading.links().get(new FileLink(0, LINKS.get(i))));
      if (array.receivers() * array.transmitters() <= 1
          && (turned >> i & 1) != (i == 2 ? turned >> 1 & 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  /** {@code turned} has a bit for each variable. */
  private ChannelMapping mapping(int turned, Axis axis) {
    Map<String, Source> sources = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      sources.put(
          LinkNames.of(0, LINKS.get(i)), new Source(found.get(i).name(), transposeOf(i, turned)));
    }
    sources.putAll(given.sources());
    return given.with(sources, axis);
  }

  private Transpose transposeOf(int variable, int turned) {
    return (turned >> variable & 1) == 0 ? Transpose.NONE : transpose;
  }
}
