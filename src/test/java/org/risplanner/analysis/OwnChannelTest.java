package org.risplanner.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.analysis.budget.BeamPattern;
import org.risplanner.beamforming.Solution;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.phases.PhaseFiles;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.report.text.SurfaceUse;
import org.risplanner.task.Task;

/** What follows a base station's own frequency, and what another base station must not change. */
class OwnChannelTest {
  /**
   * The plan's frequency, and then the base station's keys. The two states differ little at 5.18
   * GHz.
   */
  private static final String PANEL =
      """
      {"model": "site", "links": "singleBounce", "frequencyHz": %s, "ricianFactor": "infinite",
       "baseStation": {"position": [0, 20, 2], "antennas": 1%s}, "users": [{"position": [16, 12, 2]}],
       "surfaces": [{"position": [0, 0, 2], "columns": 16, "rows": 2, "pitch": 0.02, "azimuthDeg": 90,
                     "element": {"states": [[[5.18e9, 0, 0], [5.8e9, 0, 10]], [[5.18e9, 0, 20], [5.8e9, 0, 170]]]}}]}
      """;

  private static final Plan OWN =
      PlanFiles.parse(PANEL.formatted("5.18e9", ", \"frequencyHz\": 5.8e9"));
  private static final Plan SAME = PlanFiles.parse(PANEL.formatted("5.8e9", ""));

  private static Solution solved(Plan plan) {
    return Evaluator.evaluate(plan, 1).first().solution();
  }

  @Test
  void theRateAndTheBeamAreThoseOfAPlanAtThatFrequency() {
    assertThat(solved(OWN).rates().sumRate()).isEqualTo(solved(SAME).rates().sumRate());
    assertThat(BeamPattern.of(OWN, solved(OWN), 0, Task.on(1)))
        .isEqualTo(BeamPattern.of(SAME, solved(SAME), 0, Task.on(1)))
        .isPresent();
  }

  @Test
  void aResultsPhasesComeBackAsTheSameStates(@TempDir Path folder) {
    Path file = folder.resolve("result.mat");
    ChannelFiles.writeResult(List.of(solved(OWN)), file);
    List<String> notes = new ArrayList<>();
    assertThat(solved(PhaseFiles.applyTo(OWN, file, notes::add)).phases(0))
        .containsExactly(solved(OWN).phases(0));
    assertThat(notes).isEmpty();
  }

  @Test
  void aFaintBaseStationOnAnotherChannelLeavesAWeakFeedAsItIs() {
    // The whole panel gets about the noise power, by a reflection round a metal screen.
    Plan alone =
        PlanFiles.parse(
            """
        {"model": "multipath", "links": "singleBounce", "frequencyHz": 28e9, "noiseDbm": -90, "ricianFactor": "infinite", "realizations": 1,
         "baseStation": {"position": [0, 10, 2], "antennas": 1, "powerDbm": -30}, "users": [{"position": [0.3, 0.5, 2]}],
         "surfaces": [{"position": [0, 0, 2], "columns": 16, "rows": 16, "azimuthDeg": 90}], "propagation": {"diffraction": false},
         "walls": [{"from": [-1, 5], "to": [1, 5], "material": "metal"}, {"from": [3, -1], "to": [3, 11], "material": "metal"}]}
        """);
    Plan two =
        alone.withLayout(
            layout ->
                layout.withBaseStations(
                    List.of(
                        layout.baseStation(),
                        layout.baseStation().withPowerDbm(-100).withFrequencyHz(27e9))));
    assertThat(Decibels.of(solved(two).rates().sinr(0)))
        .isGreaterThan(-40)
        .isCloseTo(Decibels.of(solved(alone).rates().sinr(0)), within(0.01));
  }

  @Test
  void aPanelThatIsSetForAZoneIsInUseWhereverTheUsersStand() {
    Plan behind =
        SAME.withLinks(LinkSet.ALL)
            .withSolver(solver -> solver.withControl(Control.FIXED).withIterations(5))
            .withLayout(
                layout ->
                    Edits.move(layout, Item.user(0), new Vec3(16, -5, 2))
                        .withZones(
                            List.of(
                                Zone.of(
                                        "Hall",
                                        Zone.rectangle(new Vec3(2, 2, 0), new Vec3(4, 4, 0)),
                                        Requirement.DEFAULT)
                                    .withUsers(0))));
    assertThat(SurfaceUse.of(Evaluator.evaluate(behind, 1))).containsExactly(SurfaceUse.UNUSED);
    assertThat(
            SurfaceUse.of(
                Evaluator.evaluate(
                    behind.withSolver(solver -> solver.withObjective(Objective.COVERAGE)), 1)))
        .containsExactly(SurfaceUse.CARRYING);
  }
}
