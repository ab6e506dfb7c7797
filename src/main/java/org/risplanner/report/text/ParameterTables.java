package org.risplanner.report.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.math.Vec3;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Layout;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Zone;
import org.risplanner.plan.field.ClusterFields;
import org.risplanner.plan.field.NumericField;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.plan.field.SurfaceFields;
import org.risplanner.plan.field.UserFields;
import org.risplanner.plan.field.ZoneFields;
import org.risplanner.report.drawing.FigureText;

/**
 * Every number of a plan that the installation table does not give, and what its model leaves out.
 */
public final class ParameterTables {
  private ParameterTables() {}

  public static List<Table> of(Plan plan) {
    Layout layout = plan.layout();
    FieldCells<Surface> surfaces =
        FieldCells.of(
            SurfaceFields.ALL,
            List.of(
                SurfaceFields.COLUMNS,
                SurfaceFields.ROWS,
                SurfaceFields.ELEMENTS,
                SurfaceFields.BITS,
                SurfaceFields.AZIMUTH,
                SurfaceFields.TILT));
    Columns<Surface> panels =
        Columns.of(layout.surfaces())
            .numbered("Surface", "S")
            .text("Pitch (mm)", surface -> pitch(plan, surface))
            .text("Elements", Surface::elements)
            .text("Element", surface -> element(surface.hardware().element()));
    Columns<User> users =
        Columns.of(layout.users())
            .numbered("User", "U")
            .text("x, y, z (m)", user -> point(user.position()))
            .text("Antenna", user -> AntennaText.in(plan, user.antenna()));
    Columns<Cluster> clusters =
        Columns.of(layout.clusters())
            .numbered("Cluster", "C")
            .text("Centre (m)", cluster -> point(cluster.center()))
            .text("Antenna", cluster -> AntennaText.in(plan, cluster.antenna()));
    List<Table> tables = new ArrayList<>(List.of(settings(plan)));
    if (!layout.otherBaseStations().isEmpty()) {
      Collections.addAll(tables, StationText.equipment(plan), StationText.antennas(plan));
    }
    Collections.addAll(
        tables,
        surfaces.after(panels),
        new FieldCells<>(UserFields.ALL).after(users),
        new FieldCells<>(ClusterFields.ALL).after(clusters),
        new FieldCells<>(ZoneFields.ALL)
            .after(
                Columns.of(layout.zones())
                    .text("Zone", Zone::name)
                    .text(
                        "Requirement",
                        zone ->
                            zone.excluded() ? "excluded" : ZoneText.requirement(zone.requirement()))
                    .text("Antenna", zone -> AntennaText.in(plan, zone.antenna()))),
        BuildingTables.walls(plan),
        BuildingTables.openings(plan),
        BuildingTables.levels(plan));
    return List.copyOf(tables);
  }

  private static String pitch(Plan plan, Surface surface) {
    String across = FigureText.number(1000 * plan.pitchOf(surface).horizontal());
    return across + " × " + FigureText.number(1000 * plan.pitchOf(surface).vertical());
  }

  private static String model(Plan plan) {
    Environment environment = plan.environment();
    return switch (plan.model()) {
      case ARTICLE -> "article: open space, level panels and plane waves";
      case SITE -> "site: straight paths through walls, oriented panels and spherical waves";
      case MULTIPATH ->
          "multipath: "
              + (environment.reflections().isPresent()
                  ? "at most "
                      + AdviceText.count(environment.reflections().getAsInt(), "reflection")
                  : "reflections of any order")
              + (environment.diffraction() ? ", diffraction" : ", no diffraction")
              + (environment.clutterDbPerMetre() > 0
                  ? ", and a clutter loss of " + plain(environment.clutterDbPerMetre()) + " dB/m"
                  : ", and no clutter loss")
              + (environment.offsetDb() != 0
                  ? "; a level offset of " + FigureText.number(environment.offsetDb()) + " dB"
                  : "");
    };
  }

  static String point(Vec3 point) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(FigureText::number)
        .collect(Collectors.joining(", "));
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static Table settings(Plan plan) {
    Radio radio = plan.radio();
    boolean alone = plan.layout().otherBaseStations().isEmpty();
    double rician = radio.ricianFactor();
    double error = radio.estimationError();
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, String> row = (name, value) -> rows.add(List.of(name, value));
    row.accept("Channel model", model(plan));
    row.accept("Links", links(plan.links()));
    row.accept("Frequency", FigureText.number(radio.frequencyHz() / 1e9) + " GHz");
    row.accept("Noise", noise(radio));
    row.accept(
        "Rician factor",
        Double.isFinite(rician) ? plain(rician) + " (linear)" : "infinite: no diffuse scattering");
    row.accept(
        "Estimation error", error == 0 ? "none" : plain(error) + " of each link's mean power");
    if (alone) {
      onlyStation(plan, row);
    } else if (BaseStations.several(plan.layout())) {
      row.accept("Cooperation", StationText.cooperation(plan.solver().cooperation()));
    }
    row.accept("Objective", objective(plan.solver().objective()));
    row.accept("Solver", solver(plan.solver()));
    row.accept("Control and throughput", control(plan));
    row.accept(
        "Realizations and seed", plan.realizations() + " from seed " + plan.sampling().seed());
    otherSettings(plan).forEach(rows::add);
    if (alone) {
      StationText.otherFields().pairs(plan.layout().baseStation()).forEach(rows::add);
    }
    return new Table(List.of("Parameter", "Value"), rows);
  }

  private static void onlyStation(Plan plan, BiConsumer<String, String> row) {
    BaseStation station = plan.layout().baseStation();
    boolean onSite = plan.model().hasWalls();
    String name = station.name().isBlank() ? "" : station.name() + ", ";
    String facing = onSite ? ", broadside to " + FigureText.number(station.azimuthDeg()) + "°" : "";
    String grid =
        onSite && station.grid().rows() > 1 ? "; in " + station.grid().rows() + " rows" : "";
    String gain = Table.figure(station.gainDbi(), 2);
    String power = FigureText.number(station.powerDbm());
    row.accept("Base station", name + "at " + point(station.position()) + " m" + facing);
    row.accept(
        "Its antennas and power",
        station.antennas() + " of " + gain + " dBi, with " + power + " dBm in all");
    row.accept("Their pattern", AntennaText.in(plan, station.antenna()) + grid);
    if (station.frequencyHz() > 0) {
      row.accept("Its channel", FigureText.number(station.frequencyHz() / 1e6) + " MHz");
    }
    if (station.offsetDb() != 0 && plan.model().isTraced()) {
      row.accept("Its level offset", FigureText.number(station.offsetDb()) + " dB");
    }
  }

  private static String element(@Nullable ElementResponse element) {
    return element instanceof ElementResponse.StateTable table
        ? AdviceText.count(table.states().size(), "state") + " from a table"
        : element instanceof ElementResponse.PhaseDependentAmplitude model
            ? "amplitude down to " + plain(model.minAmplitude())
            : "ideal";
  }

  private static String control(Plan plan) {
    double target = plan.solver().targetRate();
    return AdviceText.assumptions(plan.solver(), plan.radio())
        + (target > 0 ? "; a target of " + plain(target) + " bit/s/Hz for each user" : "");
  }

  private static String links(LinkSet links) {
    return switch (links) {
      case ALL -> "all, with the direct one";
      case CHAIN -> "a chain through the surfaces, with no direct link";
      case SINGLE_BOUNCE -> "one reflection each, with no direct link";
    };
  }

  private static String noise(Radio radio) {
    String level = Table.figure(radio.noiseDbm(), 2) + " dBm";
    String band = plain(radio.bandwidthHz() / 1e6) + " MHz";
    String figure = FigureText.number(radio.noiseFigureDb()) + " dB";
    return radio.bandwidthHz() > 0
        ? level + ", from " + band + " and a noise figure of " + figure
        : level;
  }

  private static String objective(Objective objective) {
    return switch (objective) {
      case SUM_RATE -> "weighted sum rate";
      case PROPORTIONAL -> "proportional fairness";
      case COVERAGE ->
          "the zones' coverage for the phases, and the weighted sum rate for the precoder";
      case MAX_MIN -> "the least weighted rate";
    };
  }

  private static String solver(SolverSettings solver) {
    if (solver.phases() != null || !solver.plugin().isEmpty()) {
      return solver.phases() != null
          ? "dual, for the precoder alone"
          : solver.plugin() + ", a plug-in";
    }
    return AdviceText.format(
        "%s, best of %d, at most %d iterations, tolerance %s%s",
        solver.solverKey(),
        solver.starts(),
        solver.iterations(),
        plain(solver.tolerance()),
        solver.method().alternates() ? ", from " + solver.firstPrecoder().key() : "");
  }

  /**
   * The radio's fields that have no row of their own. The users' power matters only to an uplink.
   */
  private static Stream<List<String>> otherSettings(Plan plan) {
    List<NumericField<Radio>> elsewhere =
        new ArrayList<>(
            List.of(
                RadioFields.FREQUENCY,
                RadioFields.BANDWIDTH,
                RadioFields.SUBCARRIERS,
                RadioFields.NOISE,
                RadioFields.NOISE_FIGURE,
                RadioFields.RICIAN_FACTOR,
                RadioFields.ESTIMATION_ERROR));
    if (plan.layout().zones().stream().noneMatch(ZoneText::requiresUplink)) {
      elsewhere.add(RadioFields.USER_POWER);
    }
    return FieldCells.of(RadioFields.ALL, elsewhere).pairs(plan.radio());
  }
}
