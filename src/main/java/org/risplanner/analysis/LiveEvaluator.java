package org.risplanner.analysis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.coverage.SignalField;
import org.risplanner.beamforming.Solution;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.channel.network.Association;
import org.risplanner.channel.network.Cell;
import org.risplanner.channel.network.Network;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Stopwatch;
import org.risplanner.task.Task;
import org.risplanner.task.Threads;

/**
 * Evaluates the newest plan on a thread of its own, and drops older work.
 *
 * <p>Each plan first gets a preview: the first realization, optimised from the last solution for a
 * bounded time, and with fewer paths under the multipath model. A newer plan never discards a
 * preview, so results keep coming during a drag. Once the plan rests it is solved from scratch,
 * exactly as by {@link Evaluator}; a newer plan stops that at the next iteration.
 */
@API(status = API.Status.INTERNAL)
public final class LiveEvaluator implements AutoCloseable {
  /** Hears of results, on the service's thread. */
  public interface Listener {
    void evaluated(Evaluation evaluation);

    /** The service goes on with the next plan. */
    void failed(Plan plan, Throwable cause);

    /**
     * The share that is done of solving from scratch, on any thread: 0 as it begins, and 1 as it
     * ends or is dropped.
     */
    default void settling(double share) {}
  }

  /** What is known about what follows a plan. */
  public enum Pace {
    /** One of a stream of edits: wait for a pause before solving from scratch. */
    MOVING,
    /**
     * The preview alone, for a window that is opening. It may take longer, as Java is still cold.
     */
    GLIMPSE,
    /** The end of an edit. */
    RESTING,
    /** Not the plan being edited: no preview, and no effect on the next one. */
    ASIDE
  }

  private record Request(Plan plan, Pace pace) {}

  private static final double PREVIEW_SECONDS = 0.09;

  /** Under the multipath model a drag must also keep the drawn paths moving. */
  private static final double TRACED_PREVIEW_SECONDS = 0.035;

  private static final int PREVIEW_SUBCARRIERS = 4;
  private static final int PREVIEW_TRAINING = 12;
  private static final double GLIMPSE_SECONDS = 1.5;

  private static final double BASELINE_SECONDS = 0.015;
  private static final long PAUSE_MILLIS = 300;

  private final Listener listener;
  private final Task task;
  private final BlockingDeque<Request> waiting = new LinkedBlockingDeque<>();
  private final Thread thread;
  private ChannelGenerator model = new ChannelGenerator();
  private ChannelGenerator draftModel = new ChannelGenerator(TraceAccuracy.PREVIEW);
  private volatile boolean closed;
  private @Nullable Evaluation latest;

  /** Starts the service, on a task's threads and with its cache. */
  public LiveEvaluator(Task shared, Listener listener) {
    task = shared.stoppedBy(this::superseded);
    this.listener = listener;
    thread = Threads.daemon(this::serve, "live-evaluator");
    thread.start();
  }

  /**
   * Replaces whatever was asked for before, except that work aside only waits its turn. Returns at
   * once.
   */
  public synchronized void submit(Plan plan, Pace pace) {
    // Adding before removing means that the queue never looks empty to work being superseded.
    Request request = new Request(plan, pace);
    if (pace == Pace.ASIDE) {
      waiting.removeIf(other -> other.pace() == Pace.ASIDE);
      waiting.add(request);
      return;
    }
    waiting.add(request);
    waiting.removeIf(other -> !other.equals(request));
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private boolean superseded() {
    return closed || waiting.stream().anyMatch(request -> request.pace() != Pace.ASIDE);
  }

  private void serve() {
    try {
      while (!closed) {
        Request request = waiting.take();
        try {
          work(request);
        } catch (RuntimeException | Error failure) {
          // What the models hold may be the very memory that ran out.
          latest = null;
          model = new ChannelGenerator();
          draftModel = new ChannelGenerator(TraceAccuracy.PREVIEW);
          listener.failed(request.plan(), failure);
        }
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void work(Request request) throws InterruptedException {
    Plan plan = request.plan();
    if (request.pace() == Pace.ASIDE) {
      Task.runUnless(
          this::superseded, () -> listener.evaluated(Simulation.of(plan).evaluate(task)));
      return;
    }
    Evaluation known = latest;
    if (known != null && known.plan().equals(plan) && known.stage() == Evaluation.Stage.COMPLETE) {
      listener.evaluated(known);
      return;
    }
    Workload.threadsThatFit(plan, 1);
    if (known == null || !known.plan().equals(plan)) {
      preview(plan, known, request.pace() == Pace.GLIMPSE);
    }
    if (request.pace() == Pace.MOVING) {
      Request next = waiting.poll(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
      if (next != null) {
        putBack(next);
      }
    }
    if (!superseded() && request.pace() != Pace.GLIMPSE) {
      listener.settling(0);
      try {
        Task.runUnless(this::superseded, () -> settle(plan));
      } finally {
        listener.settling(1);
      }
    }
  }

  private synchronized void putBack(Request request) {
    if (!superseded()) {
      waiting.addFirst(request);
    }
  }

  private void preview(Plan plan, @Nullable Evaluation known, boolean glimpse) {
    Stopwatch watch = new Stopwatch();
    boolean traced = plan.model().isTraced();
    ChannelGenerator source = traced ? draftModel : model;
    Fidelity brief =
        Fidelity.of(plan)
            .withStarts(1)
            .atMostSubcarriers(traced ? 1 : PREVIEW_SUBCARRIERS)
            .draft(PREVIEW_TRAINING);
    Task whole = task.stoppedBy(() -> closed);
    boolean several = BaseStations.several(plan.layout());
    // With one base station, the channels and their findings do not depend on the training, so they
    // are made meanwhile. With several, the setting decides who serves whom.
    CompletableFuture<Network> network = new CompletableFuture<>();
    if (!several) {
      network.complete(traced(brief.applyTo(plan), Association.of(List.of()), source, whole));
    }
    ChannelGenerator trainer = source.sharingGeometry();
    CompletableFuture<Channels> built =
        network.thenApplyAsync(
            source::acrossBand,
            traced && !several && PhaseControl.needsTraining(plan)
                ? work -> Threads.daemon(work, "live-channels").start()
                : Runnable::run);
    CompletableFuture<Findings> findings =
        built.thenApply(each -> Findings.of(plan, each, TraceAccuracy.PREVIEW));
    double seconds = traced ? TRACED_PREVIEW_SECONDS : PREVIEW_SECONDS;
    Task budget =
        glimpse
            ? task.withThreads(1).stoppedBy(() -> superseded() || watch.seconds() > GLIMPSE_SECONDS)
            : after(Math.max(seconds / 3, seconds - watch.seconds()));
    Solution previous = resumable(plan, known);
    PhaseControl control =
        PhaseControl.of(
            plan,
            brief,
            set -> set.train(trainer, previous, budget.withThreads(traced ? task.threads() : 1)));
    SignalField field =
        SignalField.previewed(
            plan, control.storedSettings(() -> trainer.feeds(Cell.first(plan))), trainer);
    if (several) {
      network.complete(traced(brief.applyTo(plan), field.association(), source, whole));
    }
    Channels channels = Threads.await(built);
    Solution solution =
        control.resume(
            channels,
            0,
            previous,
            control.codebook() == null && !several ? budget : after(seconds / 3));
    Evaluation preview =
        new Evaluation(
            plan,
            Evaluation.Stage.PREVIEW,
            FirstDraw.of(channels, solution, Threads.await(findings), true),
            null,
            Averages.of(List.of(solution.rates())),
            watch.seconds(),
            field);
    publish(preview);
    // On a large or traced plan a few iterations of the baseline would say little, and hold the
    // drag up.
    if (!traced && watch.seconds() < BASELINE_SECONDS) {
      baseline(plan, channels, after(BASELINE_SECONDS))
          .map(preview::withBaseline)
          .ifPresent(this::publish);
    }
  }

  private static Network traced(
      Plan plan, Association association, ChannelGenerator source, Task task) {
    Network network = Network.of(plan, 0, association);
    source.trace(network, task);
    return network;
  }

  /**
   * Only the fast solver is resumed. The alternating ones end far from an optimum, so their rate
   * would creep up during a drag and drop at the release.
   */
  private static @Nullable Solution resumable(Plan plan, @Nullable Evaluation known) {
    return known != null
            && known.plan().solver().equals(plan.solver())
            && plan.solver().method() == Method.DUAL
        ? known.first().solution()
        : null;
  }

  private void settle(Plan plan) {
    // The zones lead the results, so they have the processor first.
    if (plan.layout().hasRequirements() && PhaseControl.needsTraining(plan)) {
      Simulation.of(plan).zones(task.quiet());
    }
    Consumer<Evaluation> report =
        evaluation -> {
          Optional<Solution> baseline =
              task.cached(
                  () ->
                      BaseStations.several(plan.layout())
                          ? Optional.empty()
                          : baseline(plan, model.acrossBand(plan, 0), task),
                  Method.FP,
                  plan.withoutAttachments());
          if (!superseded()) {
            publish(baseline.map(evaluation::withBaseline).orElse(evaluation));
          }
        };
    report.accept(
        Simulation.of(plan)
            .evaluate(
                model,
                task.reportingTo(
                    share -> {
                      if (!superseded()) {
                        listener.settling(Math.min(0.999, share));
                      }
                    }),
                report));
  }

  private static Optional<Solution> baseline(Plan plan, Channels first, Task task) {
    return PhaseControl.baseline(
        first, plan.solver(), plan.sampling().seed(), plan.radio().estimationError(), task);
  }

  private Task after(double seconds) {
    Stopwatch watch = new Stopwatch();
    return task.withThreads(1).stoppedBy(() -> closed || watch.seconds() > seconds);
  }

  private void publish(Evaluation evaluation) {
    latest = evaluation;
    listener.evaluated(evaluation);
  }
}
