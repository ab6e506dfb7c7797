package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.risplanner.beamforming.control.Codebook;
import org.risplanner.plan.Alternative;
import org.risplanner.plan.Control;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Plan;
import org.risplanner.propagation.TraceAccuracy;
import org.risplanner.propagation.tracing.PathSolver;
import org.risplanner.report.Report;
import org.risplanner.task.Task;

/** What has been worked out once is there for whoever asks next. */
class SharedAnalysesTest {
  private static final Plan FIXED =
      Examples.alongTheAxis("", 4, 1, 9)
          .withSolver(solver -> solver.withControl(Control.FIXED).withStarts(1).withIterations(5))
          .withSampling(sampling -> sampling.withRealizations(2));

  private final Task task = Task.on(2);

  @Test
  void whatChangesNoPhaseKeepsTheTrainedSetting() {
    Codebook trained = PhaseControl.of(FIXED, task).codebook();
    Plan kept =
        FIXED
            .withName("Other")
            .withAttachments(old -> old.plus(Alternative.of("A", FIXED)))
            .withSolver(solver -> solver.withTargetRate(3))
            .withSampling(sampling -> sampling.withRealizations(9));
    assertThat(PhaseControl.of(kept, task).codebook()).isNotNull().isSameAs(trained);
    assertThat(
            PhaseControl.of(FIXED.withBaseStation(station -> station.withPowerDbm(0)), task)
                .codebook())
        .isNotSameAs(trained);
  }

  @Test
  void theReportTakesTheResultThatIsThere() {
    Averages known = Simulation.of(FIXED).evaluate(task).averages();
    Report report = Report.of(FIXED.withName("For the client"), null, task);
    assertThat(report.evaluation().averages()).isSameAs(known);
    assertThat(report.comparison().entries().get(0).sumRate()).isSameAs(known.sumRate());
    assertThat(report.evaluation().plan().name()).isEqualTo("For the client");
  }

  @Test
  void whatAStopCutShortIsNotKept() {
    Codebook cutShort = PhaseControl.of(FIXED, task.stoppedBy(() -> true)).codebook();
    assertThat(PhaseControl.of(FIXED, task).codebook().settings().get(0).phases(0))
        .isNotEqualTo(cutShort.settings().get(0).phases(0))
        .isEqualTo(PhaseControl.of(FIXED, Task.on(1)).codebook().settings().get(0).phases(0));
  }

  @Test
  void otherBuildingsDoNotPushOutOneThatIsInUse() {
    Plan office = Examples.named("office");
    PathSolver live = PathSolver.of(office, TraceAccuracy.PREVIEW);
    for (double clutter : List.of(0.11, 0.12, 0.13, 0.14)) {
      assertThat(
              PathSolver.of(
                  office.withEnvironment(old -> old.withClutterDbPerMetre(clutter)),
                  TraceAccuracy.PREVIEW))
          .isNotEqualTo(live);
    }
    assertThat(PathSolver.of(office, TraceAccuracy.PREVIEW)).isEqualTo(live);
  }

  @Test
  void oneThreadMeansTheCallingThreadAlone() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    LongSupplier byHelpers =
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("ForkJoinPool.*|task-helper"))
                .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.getId()))
                .sum();
    Evaluator.evaluate(FIXED, 2);
    long before = byHelpers.getAsLong();
    Evaluator.evaluate(FIXED, 1);
    assertThat(before).isPositive();
    assertThat(byHelpers.getAsLong()).isLessThanOrEqualTo(before);
  }
}
