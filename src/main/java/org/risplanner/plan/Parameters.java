package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists the parameters of a plan. */
public final class Parameters {
  private static final Range BITS_OR_CONTINUOUS = Range.counting(0, Limits.BITS.max());

  private final List<Parameter> all = new ArrayList<>();

  private Parameters() {}

  public static List<Parameter> of(Plan plan) {
    Parameters parameters = new Parameters();
    parameters.whole();
    parameters.settings();
    if (plan.model() == Model.MULTIPATH) {
      EnvironmentParameters.addTo(parameters.all, plan);
    }
    for (Item item : plan.layout().items()) {
      parameters.item(item);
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
    List<Parameter> ending =
        all.stream()
            .filter(parameter -> parameter.name().toLowerCase(Locale.ROOT).endsWith("." + name))
            .toList();
    return all.stream()
        .filter(parameter -> parameter.name().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> ending.size() == 1 ? Optional.of(ending.get(0)) : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + given
                        + "\" names no single parameter of this plan. Use one of "
                        + (ending.isEmpty() ? all : ending)
                            .stream()
                                .map(Parameter::name)
                                .limit(60)
                                .collect(Collectors.joining(", "))
                        + "."));
  }

  private void whole() {
    ParameterGroup<Layout> layout =
        new ParameterGroup<>(all, "", "", Plan::layout, Plan::withLayout);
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
        BITS_OR_CONTINUOUS,
        old ->
            old.surfaces().stream().mapToInt(surface -> surface.hardware().bits()).max().orElse(0),
        (old, bits) -> Edits.setBits(old, bits.intValue()));
  }

  private void settings() {
    ParameterGroup<Radio> radio = new ParameterGroup<>(all, "", "", Plan::radio, Plan::withRadio);
    radio.add(
        "frequencyHz", "Frequency", Limits.FREQUENCY, Radio::frequencyHz, Radio::withFrequencyHz);
    radio.add("noiseDbm", "Noise", Limits.NOISE, Radio::noiseDbm, Radio::withNoiseDbm);
    radio.add(
        "bandwidthHz", "Bandwidth", Limits.BANDWIDTH, Radio::bandwidthHz, Radio::withBandwidthHz);
    radio.add(
        "noiseFigureDb",
        "Noise figure",
        Limits.NOISE_FIGURE,
        Radio::noiseFigureDb,
        Radio::withNoiseFigureDb);
    radio.add(
        "ricianFactor",
        "Rician factor",
        Limits.RICIAN_FACTOR,
        Radio::ricianFactor,
        Radio::withRicianFactor);
    radio.add(
        "interSurfaceGainDb",
        "Extra gain between surfaces",
        Limits.INTER_SURFACE_GAIN,
        Radio::interSurfaceGainDb,
        Radio::withInterSurfaceGainDb);
    radio.add(
        "estimationError",
        "Relative estimation error variance",
        Limits.ESTIMATION_ERROR,
        Radio::estimationError,
        Radio::withEstimationError);
    new ParameterGroup<>(all, "", "", Plan::sampling, Plan::withSampling)
        .add(
            "seed",
            "Seed",
            Limits.SEED,
            old -> (double) old.seed(),
            (old, seed) -> old.withSeed(seed.longValue()));
    ParameterGroup<SolverSettings> solver =
        new ParameterGroup<>(all, "solver.", "Solver: ", Plan::solver, Plan::withSolver);
    solver.add(
        "starts",
        "starts",
        Limits.STARTS,
        SolverSettings::starts,
        (old, starts) -> old.withStarts(starts.intValue()));
    solver.add(
        "iterations",
        "iterations",
        Limits.ITERATIONS,
        SolverSettings::iterations,
        (old, most) -> old.withIterations(most.intValue()));
    solver.add(
        "tolerance",
        "tolerance",
        Limits.TOLERANCE,
        SolverSettings::tolerance,
        SolverSettings::withTolerance);
  }

  private void item(Item item) {
    int i = item.index();
    switch (item.kind()) {
      case BASE_STATION -> {
        ParameterGroup<BaseStation> station =
            new ParameterGroup<>(
                all,
                "baseStation.",
                "Base station: ",
                plan -> plan.layout().baseStation(),
                Plan::withBaseStation);
        station.add(
            "powerDbm", "power", Limits.POWER, BaseStation::powerDbm, BaseStation::withPowerDbm);
        station.add(
            "antennas",
            "antennas, M",
            Limits.ANTENNAS,
            BaseStation::antennas,
            (old, count) -> old.withAntennas(count.intValue()));
        station.add(
            "gainDbi",
            "antenna gain",
            Limits.ANTENNA_GAIN,
            BaseStation::gainDbi,
            BaseStation::withGainDbi);
        station.add(
            "azimuthDeg",
            "azimuth",
            Limits.AZIMUTH,
            BaseStation::azimuthDeg,
            BaseStation::withAzimuthDeg);
        station.place(BaseStation::position, BaseStation::withPosition);
      }
      case SURFACE -> surface(i);
      case WALL -> wall(i);
      case CLUSTER -> {
        ParameterGroup<Cluster> cluster =
            new ParameterGroup<>(
                all,
                "clusters[" + i + "].",
                "Cluster " + (i + 1) + ": ",
                plan -> plan.layout().clusters().get(i),
                (plan, change) -> plan.withLayout(layout -> layout.withCluster(i, change)));
        cluster.place(Cluster::center, Cluster::withCenter);
        cluster.add("radius", "radius", Limits.RADIUS, Cluster::radius, Cluster::withRadius);
        cluster.add(
            "users",
            "users",
            Limits.USERS,
            Cluster::users,
            (old, users) -> old.withUsers(users.intValue()));
        cluster.add("weight", "weight", Limits.WEIGHT, Cluster::weight, Cluster::withWeight);
        cluster.add(
            "gainDbi", "antenna gain", Limits.ANTENNA_GAIN, Cluster::gainDbi, Cluster::withGainDbi);
      }
      case USER -> {
        ParameterGroup<User> user =
            new ParameterGroup<>(
                all,
                "users[" + i + "].",
                "User " + (i + 1) + ": ",
                plan -> plan.layout().users().get(i),
                (plan, change) -> plan.withLayout(layout -> layout.withUser(i, change)));
        user.place(User::position, User::withPosition);
        user.add("weight", "weight", Limits.WEIGHT, User::weight, User::withWeight);
        user.add("gainDbi", "antenna gain", Limits.ANTENNA_GAIN, User::gainDbi, User::withGainDbi);
      }
    }
  }

  private void surface(int i) {
    String prefix = "surfaces[" + i + "].";
    String owner = "Surface " + (i + 1) + ": ";
    ParameterGroup<Surface> surface =
        new ParameterGroup<>(
            all,
            prefix,
            owner,
            plan -> plan.layout().surfaces().get(i),
            (plan, change) -> plan.withLayout(layout -> layout.withSurface(i, change)));
    surface.place(Surface::position, Surface::withPosition);
    surface.add(
        "elements",
        "elements",
        Limits.ELEMENTS,
        Surface::elements,
        (old, count) -> old.withElements(count.intValue()));
    new ParameterGroup<>(all, prefix, owner, Plan::layout, Plan::withLayout)
        .add(
            "share",
            "elements, with the total held",
            Limits.ELEMENTS,
            old -> old.surfaces().get(i).elements(),
            (old, count) -> Allocation.setElements(old, i, count.intValue(), true));
    surface.add(
        "columns",
        "columns",
        Limits.ELEMENTS,
        old -> old.grid().columns(),
        (old, count) -> old.withGrid(Grid.of(count.intValue(), old.grid().rows())));
    surface.add(
        "rows",
        "rows",
        Limits.ELEMENTS,
        old -> old.grid().rows(),
        (old, count) -> old.withGrid(Grid.of(old.grid().columns(), count.intValue())));
    surface.add(
        "bits",
        "phase bits",
        BITS_OR_CONTINUOUS,
        old -> old.hardware().bits(),
        (old, bits) -> old.withHardware(old.hardware().withBits(bits.intValue())));
    surface.add(
        "lossDb",
        "reflection loss",
        Limits.LOSS,
        old -> old.hardware().lossDb(),
        (old, loss) -> old.withHardware(old.hardware().withLossDb(loss)));
    surface.add(
        "azimuthDeg",
        "azimuth",
        Limits.AZIMUTH,
        old -> old.mounting().azimuthDeg(),
        (old, angle) -> old.withMounting(old.mounting().turned(angle, old.mounting().tiltDeg())));
    surface.add(
        "tiltDeg",
        "tilt",
        Limits.TILT,
        old -> old.mounting().tiltDeg(),
        (old, angle) ->
            old.withMounting(old.mounting().turned(old.mounting().azimuthDeg(), angle)));
    pitch(i, prefix, owner);
  }

  private void pitch(int i, String prefix, String owner) {
    all.add(
        new Parameter(
            prefix + "pitch",
            owner + "pitch",
            Limits.PITCH,
            plan -> plan.pitchOf(plan.layout().surfaces().get(i)).horizontal(),
            (plan, pitch) ->
                plan.withLayout(
                    layout ->
                        layout.withSurface(
                            i,
                            old ->
                                old.withHardware(
                                    old.hardware().withPitch(new Pitch(pitch, pitch)))))));
  }

  private void wall(int i) {
    ParameterGroup<Wall> wall =
        new ParameterGroup<>(
            all,
            "walls[" + i + "].",
            "Wall " + (i + 1) + ": ",
            plan -> plan.layout().walls().get(i),
            (plan, change) -> plan.withLayout(layout -> layout.withWall(i, change)));
    wall.add("height", "height", Limits.WALL_SIZE, Wall::height, Wall::withHeight);
    wall.add("thickness", "thickness", Limits.WALL_SIZE, Wall::thickness, Wall::withThickness);
    wall.add(
        "lossDb",
        "loss",
        Limits.WALL_LOSS,
        old -> old.lossDb().orElse(0),
        (old, loss) -> old.withLossDb(OptionalDouble.of(loss)));
  }
}
