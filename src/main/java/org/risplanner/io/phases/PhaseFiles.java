package org.risplanner.io.phases;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.channel.Channels;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.arrays.ArrayFile;
import org.risplanner.io.arrays.Variable;
import org.risplanner.math.Complex;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.GivenPhases;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Surface;

/**
 * Phases for a plan's or a channel file's surfaces. A failure is an {@link InputException}, and
 * {@code notes} hears of whatever was changed on the way.
 */
public final class PhaseFiles {
  /** A surface that takes phases. Its columns are 0 if it has no shape. */
  record Panel(int number, int elements, int columns, ElementReflection reflection) {}

  /**
   * In amplitude and in radians: a smaller difference is the rounding of a number, and is not
   * mentioned.
   */
  static final double TOLERANCE = 1e-3;

  private PhaseFiles() {}

  /** The plan with the phases held, on as many of its realizations as they are for. */
  public static Plan applyTo(Plan plan, Path source, Consumer<String> notes) {
    List<Surface> surfaces = plan.layout().surfaces();
    GivenPhases phases =
        read(
            source,
            IntStream.range(0, surfaces.size())
                .mapToObj(
                    l ->
                        new Panel(
                            l + 1,
                            surfaces.get(l).elements(),
                            surfaces.get(l).grid().columns(),
                            ElementReflection.of(
                                surfaces.get(l).hardware(),
                                BaseStations.radios(plan).get(0).frequencyHz())))
                .toList(),
            notes);
    return plan.withSolver(solver -> solver.withPhases(phases))
        .withSampling(
            sampling -> sampling.withRealizations(phases.realizations(sampling.realizations())));
  }

  public static GivenPhases read(Path source, Channels channels, Consumer<String> notes) {
    return read(
        source,
        IntStream.range(0, channels.surfaces())
            .mapToObj(l -> new Panel(l + 1, channels.elements(l), 0, channels.reflection(l)))
            .toList(),
        notes);
  }

  private static GivenPhases read(Path source, List<Panel> panels, Consumer<String> notes) {
    try {
      if (panels.isEmpty()) {
        throw new InputException("There is no surface to take these phases.");
      }
      if (Files.isDirectory(source) || source.toString().matches("(?is).*\\.(csv|tsv|txt)")) {
        return PhaseTables.read(source, panels, notes);
      }
      if (Files.exists(source) && !ChannelFiles.isOne(source)) {
        throw new InputException(
            "Phases come from a result file (.mat or .npz), or from an export folder.");
      }
      return result(source, panels, notes);
    } catch (InputException problem) {
      throw problem.in(source.toString());
    }
  }

  static String name(Path source) {
    return String.valueOf(source.toAbsolutePath().normalize().getFileName());
  }

  static InputException oneTooMany(String what, List<Panel> panels) {
    return new InputException(
        "It holds "
            + what
            + ", and there "
            + (panels.size() == 1
                ? "is only one surface."
                : "are only " + panels.size() + " surfaces."));
  }

  /** Each of phi1, phi2 and so on has a surface's coefficients, once or for each realization. */
  private static GivenPhases result(Path source, List<Panel> panels, Consumer<String> notes) {
    ArrayFile file = ArrayFile.of(source);
    Map<String, Variable> variables =
        file.variables().stream()
            .filter(Variable::numeric)
            .collect(Collectors.toMap(Variable::name, each -> each, (first, second) -> first));
    if (variables.containsKey("phi" + (panels.size() + 1))) {
      throw oneTooMany("phi" + (panels.size() + 1), panels);
    }
    List<Variable> wanted = panels.stream().map(panel -> variable(variables, panel)).toList();
    GivenPhases.COUNT.check(
        "The number of phases", wanted.stream().mapToDouble(Variable::count).sum());
    Map<String, ComplexMatrix> values =
        file.read(wanted.stream().map(Variable::name).collect(Collectors.toSet()));
    int count = (int) wanted.get(0).count() / panels.get(0).elements();
    double[][] settings = new double[count][panels.stream().mapToInt(Panel::elements).sum()];
    int offset = 0;
    for (Panel panel : panels) {
      Variable variable = wanted.get(panel.number() - 1);
      if (variable.count() != (double) count * panel.elements()) {
        throw new InputException(
            wanted.get(0).describe()
                + " and "
                + variable.describe()
                + " are for different numbers of realizations.");
      }
      fill(
          settings,
          offset,
          panel,
          variable,
          Objects.requireNonNull(values.get(variable.name())),
          notes);
      offset += panel.elements();
    }
    boolean varies = Stream.of(settings).anyMatch(each -> !Arrays.equals(each, settings[0]));
    return new GivenPhases(name(source), varies ? List.of(settings) : List.of(settings[0]), varies);
  }

  private static Variable variable(Map<String, Variable> variables, Panel panel) {
    Variable found = variables.get("phi" + panel.number());
    if (found == null) {
      throw new InputException(
          "It has no variable phi"
              + panel.number()
              + ", with the reflection coefficients of surface "
              + panel.number()
              + ".");
    }
    if (found.count() == 0
        || found.count() != (double) found.size(0) * found.size(1)
        || (found.size(0) != panel.elements() && found.size(1) != panel.elements())) {
      throw new InputException(
          found.describe()
              + " must have a row for each of the "
              + panel.elements()
              + " elements of surface "
              + panel.number()
              + ", and one column or one for each realization.");
    }
    return found;
  }

  private static void fill(
      double[][] settings,
      int offset,
      Panel panel,
      Variable variable,
      ComplexMatrix values,
      Consumer<String> notes) {
    boolean inColumns = variable.size(0) == panel.elements();
    ElementReflection reflection = panel.reflection();
    double worst = 0;
    for (int r = 0; r < settings.length; r++) {
      for (int n = 0; n < panel.elements(); n++) {
        int at = inColumns ? r * panel.elements() + n : n * settings.length + r;
        Complex wanted = new Complex(values.real(0)[at], values.imag(0)[at]);
        if (!(wanted.power() < 4) || (wanted.power() == 0 && reflection.isIdeal())) {
          throw new InputException(
              variable.name()
                  + " must hold reflection coefficients such as exp(1i*theta): not angles, and not a diagonal matrix of them. Entry "
                  + (at + 1)
                  + " has the magnitude "
                  + Math.sqrt(wanted.power())
                  + ".");
        }
        ToDoubleFunction<Double> miss =
            setting -> reflection.coefficient(setting).plus(wanted.times(-1)).power();
        settings[r][offset + n] =
            reflection.isIdeal() || reflection.states() == 0
                ? reflection.rounded(Math.atan2(wanted.im(), wanted.re()))
                : IntStream.range(0, reflection.states())
                    .mapToObj(reflection::setting)
                    .min(Comparator.comparingDouble(miss))
                    .orElseThrow();
        worst = Math.max(worst, miss.applyAsDouble(settings[r][offset + n]));
      }
    }
    if (worst > TOLERANCE * TOLERANCE) {
      notes.accept(
          String.format(
              Locale.ROOT,
              "The elements of surface %d cannot take %s as it is, and take the nearest that they can. A coefficient changes by up to %.3f.",
              panel.number(),
              variable.name(),
              Math.sqrt(worst)));
    }
  }
}
