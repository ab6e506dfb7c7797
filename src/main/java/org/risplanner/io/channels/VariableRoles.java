package org.risplanner.io.channels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.io.arrays.Variable;
import org.risplanner.io.channels.ChannelMapping.Source;
import org.risplanner.io.channels.ChannelMapping.Transpose;
import org.risplanner.io.files.NameSuggestions;
import org.risplanner.plan.InputException;

/** Says which of a file's variables are links, which are settings, and which are passed over. */
public final class VariableRoles {
  private static final int MOST_LISTED = 30;

  final Map<FileLink, LinkShapes.Given> links = new HashMap<>();
  final Map<String, Variable> settings = new HashMap<>();
  final List<String> notes = new ArrayList<>();

  /** With every source spelt out. */
  final ChannelMapping mapping;

  /** Whether a usual layout was recognised. */
  final boolean guessed;

  private final List<Variable> variables;

  VariableRoles(List<Variable> variables, ChannelMapping given) {
    this.variables = variables;
    List<ChannelMapping> readings = readings(variables, given);
    if (readings.size() > 1) {
      throw new InputException(
          "The sizes of "
              + listed(
                  variables.stream().filter(variable -> isUsed(variable, readings.get(0))).toList())
              + " leave open which way round they are. Say which of these is right:\n  "
              + readings.stream().map(ChannelMapping::options).collect(Collectors.joining("\n  ")));
    }
    mapping = readings.get(0);
    guessed = isGuess(variables, given);
    mapping.sources().forEach(this::assign);
    checkNumbering();
    List<Variable> unused =
        variables.stream().filter(variable -> !isUsed(variable, mapping)).toList();
    unused.forEach(variable -> checkSpelling(variable, given.sources().isEmpty() && !guessed));
    if (links.keySet().stream().noneMatch(each -> each.link().leavesBaseStation())
        || links.keySet().stream().noneMatch(each -> each.link().reachesUsers())) {
      throw new InputException(
          "The file needs a link from the base station and a link to the users, each as a variable of its own. Say which they are, as in --link bs_ris1=G --link ris1_users=Hr. It holds "
              + (variables.isEmpty() ? "no variables" : listed(variables))
              + ".");
    }
    if (!unused.isEmpty()) {
      notes.add(0, "These variables are not links, and were passed over: " + listed(unused) + ".");
    }
  }

  /** The ways to read a file. There is one, unless a usual layout's sizes leave it open. */
  public static List<ChannelMapping> readings(List<Variable> variables, ChannelMapping given) {
    Map<String, Source> sources = new LinkedHashMap<>();
    List<String> known = settingNames(variables, given);
    for (Variable variable : variables) {
      String name = variable.name();
      if (!isUsed(variable, given) && (known.contains(name) || LinkNames.parse(name).isPresent())) {
        sources.put(name, new Source(name, Transpose.NONE));
      }
    }
    sources.putAll(given.sources());
    ChannelMapping named = given.with(sources, given.axis());
    List<ChannelMapping> defaults =
        isGuess(variables, given) ? CommonLayouts.readings(variables, named) : List.of();
    return defaults.isEmpty() ? List.of(named) : defaults;
  }

  /** Whether neither the file nor the user names a link. */
  public static boolean isGuess(List<Variable> variables, ChannelMapping given) {
    return names(variables, given).allMatch(name -> LinkNames.parse(name).isEmpty());
  }

  private static Stream<String> names(List<Variable> variables, ChannelMapping given) {
    return Stream.concat(variables.stream().map(Variable::name), given.sources().keySet().stream());
  }

  /** Unless the base stations have numbers, a variable called serving is not ours. */
  private static List<String> settingNames(List<Variable> variables, ChannelMapping given) {
    boolean numbered = names(variables, given).anyMatch(name -> LinkNames.number(name) > 0);
    return ChannelMapping.SETTINGS.stream()
        .filter(name -> numbered || !name.equals("serving"))
        .toList();
  }

  private void checkNumbering() {
    List<String> names =
        mapping.sources().keySet().stream().filter(name -> name.startsWith("bs")).sorted().toList();
    Optional<String> plain = names.stream().filter(name -> LinkNames.number(name) == 0).findFirst();
    Optional<String> numbered =
        names.stream().filter(name -> LinkNames.number(name) > 0).findFirst();
    if (plain.isPresent() && numbered.isPresent()) {
      throw InputException.of(
          "%s has no number for its base station, and %s has one. With several base stations, begin each one's links with bs1_, bs2_ and so on.",
          plain.get(), numbered.get());
    }
    int last = names.stream().mapToInt(LinkNames::number).max().orElse(0);
    Set<Integer> linked = links.keySet().stream().map(FileLink::from).collect(Collectors.toSet());
    for (int b = 0; b < last; b++) {
      if (!linked.contains(FileLink.end(b))) {
        throw InputException.of(
            "No link leaves bs%d, and the file names base stations up to bs%d. Number them from 1 with no gaps, and give each a link that is not empty.",
            b + 1, last);
      }
    }
  }

  private static boolean isUsed(Variable variable, ChannelMapping mapping) {
    return mapping.sources().values().stream()
        .anyMatch(source -> source.variable().equals(variable.name()));
  }

  private static String listed(List<Variable> some) {
    return NameSuggestions.firstOf(some.stream().map(Variable::describe).toList(), MOST_LISTED);
  }

  private void assign(String role, Source source) {
    String name = source.variable();
    Variable variable =
        variables.stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
    if (variable == null) {
      throw InputException.of(
          "There is no variable \"%s\". The file holds %s.", name, listed(variables));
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
      LinkNames.parse(role)
          .ifPresentOrElse(
              link -> links.put(link, new LinkShapes.Given(variable, source.transpose())),
              () -> settings.put(role, variable));
    }
  }

  /**
   * Passing over a misspelt link would change the rates, so that is refused unless the user has
   * said which the links are.
   */
  private void checkSpelling(Variable variable, boolean refuse) {
    Optional<String> link = LinkNames.meant(variable);
    if (link.isPresent() && (refuse || links.isEmpty()) && variable.count() > 0) {
      throw InputException.of(
          "%1$s is not a known link. Did you mean \"%2$s\"? Rename it, or add --link %2$s=%1$s.",
          variable.name(), link.get());
    }
    Optional<String> setting =
        settingNames(variables, mapping).stream()
            .filter(name -> variable.numeric() && !settings.containsKey(name))
            .filter(name -> NameSuggestions.slips(variable.name(), name) <= 1)
            .findFirst();
    String note = "%1$s was not used. Did you mean \"%2$s\"? If so, add --link %2$s=%1$s.";
    link.or(() -> setting)
        .ifPresent(name -> notes.add(AdviceText.format(note, variable.name(), name)));
  }
}
