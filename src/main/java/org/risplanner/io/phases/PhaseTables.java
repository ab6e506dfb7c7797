package org.risplanner.io.phases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.io.files.FileErrors;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;

/**
 * The phases in an export folder: a table of degrees or of states for each surface, and under a
 * codebook for each setting.
 */
final class PhaseTables {
  private static final Pattern NAME =
      Pattern.compile("(?i)(?:setting-(\\d{1,4})-)?surface-(\\d{1,4})-(degrees|states)\\.csv");

  /** The setting is 0 in a folder that has just one. */
  private record Table(Path file, int setting, int surface, boolean states) {
    static Optional<Table> of(Path file) {
      Matcher name = NAME.matcher(PhaseFiles.name(file));
      return name.matches()
          ? Optional.of(
              new Table(
                  file,
                  name.group(1) == null ? 0 : Integer.parseInt(name.group(1)),
                  Integer.parseInt(name.group(2)),
                  name.group(3).equalsIgnoreCase("states")))
          : Optional.empty();
    }
  }

  private PhaseTables() {}

  /**
   * One of a folder's tables stands for the folder. A table of another name holds the degrees of
   * the only surface.
   */
  static GivenPhases read(Path source, List<PhaseFiles.Panel> panels, Consumer<String> notes) {
    Path folder =
        Files.isRegularFile(source)
                && (Table.of(source).isPresent()
                    || PhaseFiles.name(source).matches("(results|precoder)\\.csv"))
            ? source.toAbsolutePath().resolveSibling("")
            : source;
    List<Table> tables =
        Files.isDirectory(folder) ? tables(folder) : List.of(new Table(source, 0, 1, false));
    if (tables.stream().anyMatch(table -> table.surface() > panels.size())) {
      throw PhaseFiles.oneTooMany(
          "phases for surface " + tables.stream().mapToInt(Table::surface).max().orElseThrow(),
          panels);
    }
    SortedSet<Integer> settings =
        tables.stream().map(Table::setting).collect(Collectors.toCollection(TreeSet::new));
    if (settings.size() > 1 && settings.first() == 0) {
      throw new InputException(
          "It holds both one setting (surface-…) and a codebook (setting-…), as from two exports. Remove the older files.");
    }
    return new GivenPhases(
        PhaseFiles.name(folder),
        (settings.isEmpty() ? Stream.of(0) : settings.stream())
            .map(
                setting ->
                    panels.stream()
                        .flatMapToDouble(
                            panel ->
                                Arrays.stream(phases(only(tables, setting, panel), panel, notes)))
                        .toArray())
            .toList(),
        false);
  }

  private static List<Table> tables(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.flatMap(file -> Table.of(file).stream()).toList();
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  private static Table only(List<Table> tables, int setting, PhaseFiles.Panel panel) {
    List<Table> found =
        tables.stream()
            .filter(table -> table.setting() == setting && table.surface() == panel.number())
            .toList();
    if (found.size() != 1) {
      String stem = (setting == 0 ? "" : "setting-" + setting + "-") + "surface-" + panel.number();
      throw new InputException(
          "Surface "
              + panel.number()
              + " needs either "
              + stem
              + "-degrees.csv or "
              + stem
              + "-states.csv, and "
              + (found.isEmpty() ? "neither is there." : "both are there. Remove the older one."));
    }
    return found.get(0);
  }

  private static double[] phases(Table table, PhaseFiles.Panel panel, Consumer<String> notes) {
    String name = PhaseFiles.name(table.file());
    ElementReflection reflection = panel.reflection();
    double[] cells;
    try {
      cells = PhaseCells.read(table.file(), panel, table.states());
    } catch (InputException problem) {
      throw Table.of(table.file()).isPresent() ? problem.in(name) : problem;
    }
    if (!table.states()) {
      double[] phases = Arrays.stream(cells).map(Math::toRadians).toArray();
      if (reflection.states() > 1
          && Arrays.stream(phases)
              .anyMatch(
                  phase ->
                      Math.abs(Math.IEEEremainder(phase - reflection.rounded(phase), 2 * Math.PI))
                          > PhaseFiles.TOLERANCE)) {
        notes.accept(
            "The phases of "
                + name
                + " are rounded to the "
                + reflection.states()
                + " states of surface "
                + panel.number()
                + ".");
      }
      return phases;
    }
    if (reflection.states() == 0) {
      throw new InputException(
          name
              + " holds states, and surface "
              + panel.number()
              + " has continuous phases. Give it the bits that they are for.");
    }
    Range states = Range.counting(0, reflection.states() - 1);
    int highest =
        (int)
            Arrays.stream(cells)
                .map(state -> states.check("A state in " + name, state))
                .max()
                .orElseThrow();
    if (highest > 0 && highest < reflection.states() / 2) {
      notes.accept(
          name
              + " uses only the states up to "
              + highest
              + " of surface "
              + panel.number()
              + "'s "
              + reflection.states()
              + ". Check that it was made for these bits.");
    }
    return Arrays.stream(cells).map(state -> reflection.setting((int) state)).toArray();
  }
}
