package org.risplanner.plan.field;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.risplanner.plan.Antenna;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.Attachments;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Cluster;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Environment;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Opening;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Sampling;
import org.risplanner.plan.SolverSettings;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.plan.Zone;

/** Reads and replaces one record inside a plan. */
public record PlanPart<T>(Function<Plan, T> read, BiFunction<Plan, UnaryOperator<T>, Plan> write) {
  public static final PlanPart<Layout> LAYOUT = new PlanPart<>(Plan::layout, Plan::withLayout);
  public static final PlanPart<Radio> RADIO = new PlanPart<>(Plan::radio, Plan::withRadio);
  public static final PlanPart<Sampling> SAMPLING =
      new PlanPart<>(Plan::sampling, Plan::withSampling);
  public static final PlanPart<SolverSettings> SOLVER =
      new PlanPart<>(Plan::solver, Plan::withSolver);
  public static final PlanPart<Environment> ENVIRONMENT =
      new PlanPart<>(Plan::environment, Plan::withEnvironment);
  public static final PlanPart<Attachments> ATTACHMENTS =
      new PlanPart<>(Plan::attachments, Plan::withAttachments);

  public static PlanPart<BaseStation> baseStation(int index) {
    return new PlanPart<>(
        plan -> plan.layout().baseStations().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withBaseStation(index, change)));
  }

  public static PlanPart<Surface> surface(int index) {
    return new PlanPart<>(
        plan -> plan.layout().surfaces().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withSurface(index, change)));
  }

  public static PlanPart<Cluster> cluster(int index) {
    return new PlanPart<>(
        plan -> plan.layout().clusters().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withCluster(index, change)));
  }

  public static PlanPart<Zone> zone(int index) {
    return new PlanPart<>(
        plan -> plan.layout().zones().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withZone(index, change)));
  }

  public static PlanPart<User> user(int index) {
    return new PlanPart<>(
        plan -> plan.layout().users().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withUser(index, change)));
  }

  public static PlanPart<Wall> wall(int index) {
    return new PlanPart<>(
        plan -> plan.layout().walls().get(index),
        (plan, change) -> plan.withLayout(layout -> layout.withWall(index, change)));
  }

  /** A surface's amplitude model; the typical one, if it has none yet. */
  public static PlanPart<ElementResponse.PhaseDependentAmplitude> amplitudeModel(int index) {
    return surface(index)
        .inner(Surface::hardware, Surface::withHardware)
        .inner(
            hardware ->
                hardware.element() instanceof ElementResponse.PhaseDependentAmplitude model
                    ? model
                    : ElementResponse.PhaseDependentAmplitude.TYPICAL,
            Hardware::withElement);
  }

  /** Of a base station, a user or a cluster. Another pattern brings its nominal gain. */
  public static PlanPart<Antenna> antenna(Item item) {
    return LAYOUT.inner(
        layout -> AntennaEdits.of(layout, item),
        (layout, antenna) -> AntennaEdits.change(layout, item, old -> antenna));
  }

  /** The typical horn, if the antenna is no horn yet. */
  public static PlanPart<AntennaPattern.Horn> horn(Item item) {
    return antenna(item)
        .inner(
            antenna ->
                antenna.pattern() instanceof AntennaPattern.Horn horn
                    ? horn
                    : AntennaPattern.Horn.TYPICAL,
            Antenna::withPattern);
  }

  public static PlanPart<Opening> opening(int wall, int index) {
    return wall(wall)
        .inner(old -> old.openings().get(index), (old, opening) -> old.withOpening(index, opening));
  }

  /** Reads the first of these, and changes them all. */
  public static <T> PlanPart<T> together(List<PlanPart<T>> parts) {
    return new PlanPart<>(
        parts.get(0).read,
        (plan, change) -> {
          Plan changed = plan;
          for (PlanPart<T> part : parts) {
            changed = part.change(changed, change);
          }
          return changed;
        });
  }

  public T of(Plan plan) {
    return read.apply(plan);
  }

  public Plan change(Plan plan, UnaryOperator<T> change) {
    return write.apply(plan, change);
  }

  /** A record inside this one. */
  public <U> PlanPart<U> inner(Function<T, U> get, BiFunction<T, U, T> with) {
    return new PlanPart<>(
        read.andThen(get),
        (plan, change) -> change(plan, old -> with.apply(old, change.apply(get.apply(old)))));
  }
}
