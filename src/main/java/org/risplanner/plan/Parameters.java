package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.plan.field.AmplitudeFields;
import org.risplanner.plan.field.AntennaFields;
import org.risplanner.plan.field.BaseStationFields;
import org.risplanner.plan.field.ClusterFields;
import org.risplanner.plan.field.PlanPart;
import org.risplanner.plan.field.PropagationFields;
import org.risplanner.plan.field.RadioFields;
import org.risplanner.plan.field.RequirementFields;
import org.risplanner.plan.field.SamplingFields;
import org.risplanner.plan.field.SlabFields;
import org.risplanner.plan.field.SolverFields;
import org.risplanner.plan.field.SurfaceFields;
import org.risplanner.plan.field.UserFields;
import org.risplanner.plan.field.WallFields;
import org.risplanner.plan.field.ZoneFields;

/** Lists the parameters of a plan. */
public final class Parameters {

  private final List<Parameter> all = new ArrayList<>();

  private Parameters() {}

  /** Every number of the plan that a sweep can vary. */
  public static List<Parameter> of(Plan plan) {
    Parameters parameters = new Parameters();
    parameters.whole();
    parameters.settings(plan);
    for (Item item : plan.layout().items()) {
      parameters.item(item);
      parameters.antenna(plan, item);
    }
    for (int i = 0; i < plan.layout().surfaces().size(); i++) {
      if (plan.layout().surfaces().get(i).hardware().element()
          instanceof ElementResponse.PhaseDependentAmplitude) {
        parameters
            .group("surfaces[" + i + "].element.", "Surface " + (i + 1), PlanPart.amplitudeModel(i))
            .addAll(AmplitudeFields.ALL);
      }
    }
    IntStream.range(0, plan.activeWalls().size()).forEach(i -> parameters.item(Item.wall(i)));
    return List.copyOf(parameters.all);
  }

  /** By its name in any letter case, or by the end of its name if only one has that. */
  public static Parameter named(Plan plan, String given) {
    String name =
        given
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\.(position|center)(\\[0]|\\.x)$", ".x")
            .replaceAll("\\.(position|center)(\\[1]|\\.y)$", ".y")
            .replaceAll("\\.(position|center)(\\[2]|\\.z)$", ".z")
            .replaceAll("^m$", "antennas");
    List<Parameter> all = of(plan);
    List<Parameter> matching =
        all.stream()
            .filter(parameter -> parameter.name().toLowerCase(Locale.ROOT).endsWith("." + name))
            .filter(parameter -> !parameter.name().startsWith("otherBaseStations"))
            .toList();
    // By themselves, "rows" and "tiltDeg" are a surface's, and "offsetDb" is the plan's.
    List<Parameter> ending =
        matching.stream()
            .filter(
                parameter ->
                    matching.size() == 1
                        || !parameter.name().matches("baseStation\\.(rows|tiltDeg|offsetDb)"))
            .toList();
    for (Parameter parameter : all) {
      if (parameter.name().equalsIgnoreCase(name)) {
        return parameter;
      }
    }
    if (ending.size() == 1) {
      return ending.get(0);
    }
    Stream<String> names = (ending.isEmpty() ? all : ending).stream().map(Parameter::name);
    throw InputException.of(
        "\"%s\" names no single parameter of this plan. Use one of %s.",
        given, names.limit(60).collect(Collectors.joining(", ")));
  }

  private void whole() {
    ParameterGroup<Layout> layout = group("", "", PlanPart.LAYOUT);
    layout.add(
        "N",
        "Elements in all, N",
        Limits.TOTAL_ELEMENTS,
        Layout::totalElements,
        (old, total) -> Allocation.setTotal(old, total.intValue()));
    all.add(
        new Parameter(
            "L",
            "Surfaces sharing the same elements, L",
            Limits.SURFACES,
            plan -> plan.layout().surfaces().size(),
            (plan, count) -> SiteEdits.setSurfaceCount(plan, count.intValue(), true)));
    layout.add(
        "K",
        "Users, K",
        Limits.USERS,
        Layout::userCount,
        (old, count) -> Edits.setUserCount(old, count.intValue()));
    layout.add(
        "bits",
        "Phase bits of every surface",
        SurfaceFields.BITS.editableRange(),
        old ->
            old.surfaces().stream().mapToInt(surface -> surface.hardware().bits()).max().orElse(0),
        (old, bits) -> Edits.setBits(old, bits.intValue()));
  }

  private <T> ParameterGroup<T> group(String prefix, String owner, PlanPart<T> part) {
    return new ParameterGroup<>(all, prefix, owner, part);
  }

  private void settings(Plan plan) {
    group("", "", PlanPart.RADIO).addAll(RadioFields.ALL);
    group("", "", PlanPart.SAMPLING).addAll(SamplingFields.ALL);
    group("solver.", "Solver", PlanPart.SOLVER).addAll(SolverFields.ALL);
    if (plan.model().isTraced()) {
      group("propagation.", "", PlanPart.ENVIRONMENT).addAll(PropagationFields.ALL);
      if (plan.environment().floor() != null) {
        group(
                "floor.",
                "Floor",
                PlanPart.ENVIRONMENT.inner(
                    old -> Objects.requireNonNull(old.floor()), Environment::withFloor))
            .addAll(SlabFields.FLOOR);
      }
      if (plan.environment().ceiling() != null) {
        group(
                "ceiling.",
                "Ceiling",
                PlanPart.ENVIRONMENT.inner(
                    old -> Objects.requireNonNull(old.ceiling()), Environment::withCeiling))
            .addAll(SlabFields.ALL);
      }
    }
  }

  private void item(Item item) {
    int i = item.index();
    switch (item.kind()) {
      case BASE_STATION ->
          group(
                  i == 0 ? "baseStation." : "otherBaseStations[" + (i - 1) + "].",
                  i == 0 ? "Base station" : "Base station " + (i + 1),
                  PlanPart.baseStation(i))
              .addAll(BaseStationFields.ALL)
              .addPosition(BaseStation::position, BaseStation::withPosition);
      case SURFACE -> surface(i);
      case WALL ->
          group("walls[" + i + "].", "Wall " + (i + 1), PlanPart.wall(i)).addAll(WallFields.ALL);
      case ZONE -> {
        group("zones[" + i + "].", "Zone " + (i + 1), PlanPart.zone(i)).addAll(ZoneFields.ALL);
        group(
                "zones[" + i + "].",
                "Zone " + (i + 1),
                PlanPart.zone(i).inner(Zone::requirement, Zone::withRequirement))
            .addAll(RequirementFields.ALL);
      }
      case CLUSTER ->
          group("clusters[" + i + "].", "Cluster " + (i + 1), PlanPart.cluster(i))
              .addPosition(Cluster::center, Cluster::withCenter)
              .addAll(ClusterFields.ALL);
      case USER ->
          group("users[" + i + "].", "User " + (i + 1), PlanPart.user(i))
              .addPosition(User::position, User::withPosition)
              .addAll(UserFields.ALL);
    }
  }

  private void antenna(Plan plan, Item item) {
    if (item.kind() != Item.Kind.BASE_STATION
        && AntennaEdits.hasAntenna(item)
        && !AntennaEdits.of(plan.layout(), item).isIsotropic()) {
      String kind =
          switch (item.kind()) {
            case USER -> "User";
            case ZONE -> "Zone";
            default -> "Cluster";
          };
      group(
              kind.toLowerCase(Locale.ROOT) + "s[" + item.index() + "].",
              kind + " " + (item.index() + 1),
              PlanPart.antenna(item))
          .addAll(AntennaFields.ALL);
    }
  }

  private void surface(int i) {
    String prefix = "surfaces[" + i + "].";
    String owner = "Surface " + (i + 1);
    PlanPart<Surface> surface = PlanPart.surface(i);
    group(prefix, owner, surface)
        .addPosition(Surface::position, Surface::withPosition)
        .addAll(SurfaceFields.ALL);
    group(prefix, owner, PlanPart.LAYOUT)
        .add(
            "share",
            "Elements, with the total held",
            Limits.ELEMENTS,
            old -> old.surfaces().get(i).elements(),
            (old, count) -> Allocation.setElements(old, i, count.intValue(), true));
    all.add(
        new Parameter(
            prefix + "pitch",
            owner + ": pitch",
            Limits.PITCH,
            plan -> plan.pitchOf(surface.of(plan)).horizontal(),
            (plan, pitch) ->
                surface.change(
                    plan,
                    old -> old.withHardware(old.hardware().withPitch(new Pitch(pitch, pitch))))));
  }
}
