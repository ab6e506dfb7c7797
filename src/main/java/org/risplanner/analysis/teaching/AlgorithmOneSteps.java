package org.risplanner.analysis.teaching;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.risplanner.analysis.Averages;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Findings;
import org.risplanner.analysis.FirstDraw;
import org.risplanner.analysis.Workload;
import org.risplanner.beamforming.Problem;
import org.risplanner.beamforming.Solution;
import org.risplanner.beamforming.alternating.AlgorithmOneUpdates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.plan.BaseStations;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Method;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.task.Stopwatch;

/** A plan's first realization under Algorithm 1, as one result for each step. */
public final class AlgorithmOneSteps {
  /** A step, the result to show for it, and what it changed, in words. */
  public record Frame(AlgorithmOneUpdates.Step step, Evaluation result, String change) {}

  private final Plan plan;
  private final Channels channels;
  private final Findings findings;
  private final AlgorithmOneUpdates walkthrough;
  private @Nullable Solution last;

  public AlgorithmOneSteps(Plan plan) {
    if (BaseStations.several(plan.layout())) {
      throw new InputException(
          "Algorithm 1 takes one base station, and here several are on. Switch the others off to step through it.");
    }
    Workload.threadsThatFit(plan, 1);
    this.plan = plan;
    channels =
        new ChannelGenerator()
            .channels(
                plan.withLayout(
                    layout ->
                        layout.withEachSurface(
                            surface -> surface.withHardware(surface.hardware().withElement(null)))),
                0);
    findings = Findings.of(plan, channels, TraceAccuracy.FULL);
    walkthrough =
        new AlgorithmOneUpdates(
            Problem.of(channels, plan.solver().withMethod(Method.FP), plan.sampling().seed(), 0));
  }

  public synchronized Frame next() {
    Stopwatch watch = new Stopwatch();
    AlgorithmOneUpdates.Step step = walkthrough.next();
    Solution solution = step.solution();
    String change = StepChange.of(last, step);
    last = solution;
    return new Frame(
        step,
        new Evaluation(
            plan,
            Evaluation.Stage.STEP,
            FirstDraw.of(channels, solution, findings, true),
            null,
            Averages.of(List.of(solution.rates())),
            watch.seconds()),
        change);
  }
}
