package org.risplanner.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.Coverage;
import org.risplanner.analysis.coverage.CoverageGrid;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.analysis.coverage.FloorMap;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.analysis.diagnostics.BandWarnings;
import org.risplanner.analysis.zones.ZoneCheck;
import org.risplanner.beamforming.Configuration;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.ChannelSet;
import org.risplanner.channel.Channels;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;

/**
 * Solves a plan's numbered realizations. Its results are kept in the task's cache. After a stop it
 * throws a {@link java.util.concurrent.CancellationException}.
 */
@API(status = API.Status.INTERNAL)
public final class Simulation {
  private final Plan plan;
  private final Fidelity fidelity;

  /** It goes on up to so many realizations while its intervals are wide. */
  private final int most;

  /** Null, or the simulation whose number of realizations it takes. */
  private final @Nullable Simulation leader;

  private Simulation(Plan plan, Fidelity fidelity, int most, @Nullable Simulation leader) {
    this.most = most;
    this.leader = leader;
    this.plan = plan;
    this.fidelity = fidelity;
  }

  public static Simulation of(Plan plan) {
    return new Simulation(plan, Fidelity.of(plan), Confidence.mostRealizations(plan), null);
  }

  public static Simulation of(Plan plan, Fidelity fidelity) {
    return new Simulation(plan, fidelity, fidelity.realizations(), null);
  }

  /** Other equipment on the same realizations. */
  public Simulation with(Plan other) {
    return fidelity.applyTo(other).equals(fidelity.applyTo(plan))
        ? new Simulation(other, fidelity, most, leader)
        : new Simulation(other, fidelity, fidelity.realizations(), followed());
  }

  private @Nullable Simulation followed() {
    return most > fidelity.realizations() ? this : leader;
  }

  /** With its leader's number of realizations. */
  private Simulation following(Simulation other, Task task) {
    int count = other.averages(task.quiet()).draws();
    return new Simulation(plan, fidelity.withRealizations(count), count, null);
  }

  /** The rates with no surfaces; empty if the plan has no direct link. */
  public Optional<Averages> withoutSurfaces(Task task) {
    return plan.withoutSurfaces().map(bare -> with(bare).averages(task));
  }

  /** The rates alone, with no warnings worked out. */
  public Averages averages(Task task) {
    return leader != null
        ? following(leader, task).averages(task)
        : kept(
            task,
            Averages.class,
            () -> prepared(new ChannelGenerator(fidelity.paths()), task).averages(task));
  }

  /** What the equipment gives at each point, under the plan's control. */
  public SignalField field(Task task) {
    Plan solved = fidelity.applyTo(plan);
    TraceAccuracy accuracy =
        fidelity.paths() == TraceAccuracy.FULL ? TraceAccuracy.MAP : fidelity.paths();
    return SignalField.installed(solved, storedSettings(task), new ChannelGenerator(accuracy));
  }

  /** Users go to the base station that serves their place on the map. */
  public Association association(Task task) {
    return BaseStations.several(plan.layout())
        ? kept(task, Association.class, () -> field(task).association())
        : Association.of(List.of());
  }

  /**
   * The realizations that are solved, at least. With {@code silentToo} they have the links of base
   * stations that serve nobody.
   */
  public ChannelSet channels(boolean silentToo, Task task) {
    Plan solved = fidelity.applyTo(plan);
    Association association = association(task);
    return ChannelSet.of(
        fidelity.realizations(),
        realization -> Network.of(solved, realization, association, silentToo));
  }

  /** The fixed setting or the codebook; empty if each realization has phases of its own. */
  public List<Configuration> storedSettings(Task task) {
    PhaseControl control = PhaseControl.of(plan, fidelity, task);
    task.checkRunning();
    return control.storedSettings(
        () -> new ChannelGenerator(TraceAccuracy.DRAFT).feeds(Cell.first(fidelity.applyTo(plan))));
  }

  /** The map of that field's SINR. */
  public FloorMap sinrMap(CoverageGrid cells, Task task) {
    return task.cached(
        () -> Coverage.ofInstalled(plan, CoverageQuantity.SINR, field(task)).map(cells, task),
        cells,
        fidelity.applyTo(plan),
        fidelity);
  }

  /** The zones against their requirements. A draft takes fewer points. */
  public ZoneCheck zones(Task task) {
    return kept(
        task,
        ZoneCheck.class,
        () ->
            ZoneCheck.of(
                plan,
                plan.layout().hasRequirements() ? field(task) : SignalField.DARK,
                fidelity.paths() == TraceAccuracy.FULL ? ZoneCheck.POINTS : ZoneCheck.DRAFT_POINTS,
                task));
  }

  /** The same with no surfaces. With no direct link, nothing then arrives. */
  public ZoneCheck zonesWithoutSurfaces(Task task) {
    return plan.withoutSurfaces()
        .map(bare -> with(bare).zones(task))
        .orElseGet(() -> ZoneCheck.of(plan, SignalField.DARK, ZoneCheck.DRAFT_POINTS, task));
  }

  public Evaluation evaluate(Task task) {
    return evaluate(new ChannelGenerator(fidelity.paths()), task, soFar -> {});
  }

  /**
   * The generator may already hold the first realization's links. {@code progress} hears of the
   * unfinished result a few times a second, on the calling thread.
   */
  Evaluation evaluate(ChannelGenerator generator, Task task, Consumer<Evaluation> progress) {
    if (leader != null) {
      return following(leader, task).evaluate(generator, task, progress);
    }
    SimulationResult result =
        kept(
            task,
            SimulationResult.class,
            () ->
                prepared(generator, task)
                    .solve(
                        task,
                        solution -> {},
                        soFar -> progress.accept(evaluation(soFar, Evaluation.Stage.SETTLING))));
    kept(task, Averages.class, result::averages);
    return evaluation(result, Evaluation.Stage.COMPLETE);
  }

  /** Never from the cache: {@code each} gets every realization's solution, in order. */
  public SimulationResult solve(Task task, Consumer<Solution> each) {
    return prepared(new ChannelGenerator(fidelity.paths()), task).solve(task, each, soFar -> {});
  }

  private <T> T kept(Task task, Class<T> kind, Supplier<T> analysis) {
    return task.cached(
        analysis,
        kind,
        fidelity.applyTo(plan),
        fidelity,
        kind == ZoneCheck.class || kind == Association.class ? 0 : most);
  }

  private Evaluation evaluation(SimulationResult result, Evaluation.Stage stage) {
    return new Evaluation(plan, stage, result.first(), null, result.averages(), result.seconds());
  }

  /** Traces the links and chooses any fixed setting, which the realizations then share. */
  private MonteCarloRun prepared(ChannelGenerator generator, Task given) {
    Stopwatch watch = new Stopwatch();
    Plan solved = fidelity.applyTo(plan);
    Task task = given.withThreads(Workload.threadsThatFit(solved, given.threads()));
    Association association = association(task);
    IntFunction<Network> network = realization -> Network.of(solved, realization, association);
    Network start = network.apply(0);
    generator.trace(start, task);
    task.checkRunning();
    // The generator holds on to these. The other realizations get their geometry from a copy, as it
    // goes on to other work.
    Channels first = generator.acrossBand(start);
    ChannelGenerator shared = generator.sharingGeometry();
    return new MonteCarloRun(
        new ChannelSet(
            most,
            r -> r == 0 ? first : shared.sharingGeometry().acrossBand(network.apply(r)),
            List.of()),
        fidelity.realizations(),
        PhaseControl.of(plan, fidelity, task),
        (channels, solution, stop) ->
            FirstDraw.of(
                    channels, solution, Findings.of(solved, channels, TraceAccuracy.FULL), true)
                .withWarnings(
                    BandWarnings.about(
                        solved, solution, association, shared.sharingGeometry(), stop)),
        task.threads(),
        watch);
  }

  public Plan plan() {
    return plan;
  }
}
