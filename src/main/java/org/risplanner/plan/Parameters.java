package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.risplanner.math.Vec3;

/** Lists the parameters of a plan. */
public final class Parameters {
  private static final Range BITS_OR_CONTINUOUS = Range.counting(0, Limits.BITS.max());

  private final List<Parameter> all = new ArrayList<>();

  private Parameters() {}

  public static List<Parameter> of(Plan plan) {
    Parameters parameters = new Parameters();
    parameters.whole();
    parameters.settings();
    for (Item item : plan.layout().items()) {
      parameters.item(item);
    }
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
                            .stream().map(Parameter::name).collect(Collectors.joining(", "))
                        + "."));
  }

  private void whole() {
    Group<Layout> layout = new Group<>("", "", Plan::layout, Plan::withLayout);
    layout.add(
        "N",
        "Elements in all, N",
        Limits.TOTAL_ELEMENTS,
        Layout::totalElements,
        (old, total) -> Allocation.setTotal(old, total.intValue()));
    layout.add(
        "L",
        "Surfaces sharing the same elements, L",
        Limits.SURFACES,
        old -> old.surfaces().size(),
        (old, count) -> Allocation.setSurfaceCount(old, count.intValue(), true));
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
    Group<Radio> radio = new Group<>("", "", Plan::radio, Plan::withRadio);
    radio.add(
        "frequencyHz", "Frequency", Limits.FREQUENCY, Radio::frequencyHz, Radio::withFrequencyHz);
    radio.add("noiseDbm", "Noise", Limits.NOISE, Radio::noiseDbm, Radio::withNoiseDbm);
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
    new Group<>("", "", Plan::sampling, Plan::withSampling)
        .add(
            "seed",
            "Seed",
            Limits.SEED,
            old -> (double) old.seed(),
            (old, seed) -> old.withSeed(seed.longValue()));
    Group<SolverSettings> solver =
        new Group<>("solver.", "Solver: ", Plan::solver, Plan::withSolver);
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
        Group<BaseStation> station =
            new Group<>(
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
        station.place(BaseStation::position, BaseStation::withPosition);
      }
      case SURFACE -> surface(i);
      case CLUSTER -> {
        Group<Cluster> cluster =
            new Group<>(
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
        Group<User> user =
            new Group<>(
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
    Group<Surface> surface =
        new Group<>(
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
    new Group<>(prefix, owner, Plan::layout, Plan::withLayout)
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

  /** The parameters of one record inside a plan. */
  private final class Group<T> {
    private final String prefix;
    private final String owner;
    private final Function<Plan, T> read;
    private final BiFunction<Plan, UnaryOperator<T>, Plan> write;

    Group(
        String prefix,
        String owner,
        Function<Plan, T> read,
        BiFunction<Plan, UnaryOperator<T>, Plan> write) {
      this.prefix = prefix;
      this.owner = owner;
      this.read = read;
      this.write = write;
    }

    void add(
        String name,
        String label,
        Range range,
        ToDoubleFunction<T> get,
        BiFunction<T, Double, T> with) {
      all.add(
          new Parameter(
              prefix + name,
              owner + label,
              range,
              plan -> get.applyAsDouble(read.apply(plan)),
              (plan, value) -> write.apply(plan, old -> with.apply(old, value))));
    }

    void place(Function<T, Vec3> get, BiFunction<T, Vec3, T> with) {
      add(
          "x",
          "x",
          Limits.COORDINATE,
          old -> get.apply(old).x(),
          (old, x) -> with.apply(old, new Vec3(x, get.apply(old).y(), get.apply(old).z())));
      add(
          "y",
          "y",
          Limits.COORDINATE,
          old -> get.apply(old).y(),
          (old, y) -> with.apply(old, new Vec3(get.apply(old).x(), y, get.apply(old).z())));
      add(
          "z",
          "z",
          Limits.COORDINATE,
          old -> get.apply(old).z(),
          (old, z) -> with.apply(old, get.apply(old).withZ(z)));
    }
  }
}
