package org.risplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.advisor.sizing.AllocationCurve;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.Json;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Control;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Objective;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Requirement;
import org.risplanner.plan.Zone;
import org.risplanner.task.Task;

/** Every command gives the same share for the same equipment. */
class ZoneCommandsTest {
  private static final Plan HALL =
      BuiltInLessons.named("beam-or-room")
          .withSolver(solver -> solver.withObjective(Objective.COVERAGE))
          .withLayout(
              layout -> layout.withEachSurface(surface -> surface.withGrid(Grid.of(14, 14))));

  @TempDir Path folder;

  private String saved(Plan plan) {
    Path file = folder.resolve("plan.json");
    PlanFiles.write(plan, file);
    return file.toString();
  }

  private String path(String name) {
    return folder.resolve(name).toString();
  }

  private static String run(int status, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(Commands.run(args, new PrintWriter(out), new PrintWriter(err), (plan, file) -> {}))
        .as(err.toString())
        .isEqualTo(status);
    return (status == 0 ? out : err).toString();
  }

  private static JsonNode json(String... args) {
    return Json.parse(
        run(0, Stream.concat(Stream.of(args), Stream.of("--json")).toArray(String[]::new)));
  }

  private static double share(JsonNode check) {
    return check.at("/zones/0/share").asDouble();
  }

  @Test
  void checkTheMapTheExportTheComparisonAndTheReportAgree() throws IOException {
    String plan = saved(HALL);
    JsonNode check = json("check", plan);
    double share = share(check);
    assertThat(share).isBetween(0.3, 0.89);
    assertThat(check.path("passes").asBoolean(true)).isFalse();
    assertThat(check.at("/zones/0/name").asText()).isEqualTo("Hall");
    assertThat(check.at("/zones/0/shareWithout").asDouble(1)).isZero();
    assertThat(check.at("/zones/0/worst/0/sinrDb").asDouble())
        .isLessThan(20 + check.at("/zones/0/marginDb").asDouble());
    assertThat(
            json("coverage", plan, "--mode", "margin", "--out", path("map.csv"))
                .path("coverage")
                .asDouble())
        .isCloseTo(share, within(0.015));
    run(0, "export", plan, "--out", path("export"));
    assertThat(json("compare", plan).at("/alternatives/0/coverage").asDouble()).isEqualTo(share);
    run(0, "report", plan, "--out", path("report.html"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("This plan, " + AdviceText.percent(share) + " covered")
        .contains("the zone fails");
    saved(HALL.withSolver(solver -> solver.withObjective(Objective.SUM_RATE)));
    assertThat(share(json("check", plan))).isLessThan(share - 0.1);
    assertThat(share(json("check", plan, "--phases", path("export"))))
        .isCloseTo(share, within(0.002));
  }

  @Test
  void aSizedPlanPassesAndOneWithAFifthFewerElementsDoesNot() {
    run(0, "size", saved(HALL), "--out", path("sized.json"));
    assertThat(json("check", path("sized.json")).path("passes").asBoolean()).isTrue();
    Plan sized = PlanFiles.read(folder.resolve("sized.json"));
    assertThat(
            json(
                    "check",
                    saved(
                        sized.withLayout(
                            layout ->
                                layout.withEachSurface(
                                    surface -> surface.withElements(surface.elements() * 4 / 5)))))
                .path("passes")
                .asBoolean(true))
        .isFalse();
  }

  @Test
  void sizingForAnAreaIsTrueOfTheOneSetting() {
    double rate =
        json(
                "size",
                saved(HALL.withSolver(solver -> solver.withObjective(Objective.SUM_RATE))),
                "--rate",
                "6",
                "--area",
                "80",
                "--out",
                path("sized.json"))
            .path("rate")
            .asDouble();
    assertThat(rate).isBetween(6.0, 6.5);
    JsonNode check = json("check", path("sized.json"));
    assertThat(check.path("passes").asBoolean()).isTrue();
    assertThat(share(check)).isBetween(0.8, 0.9);
  }

  @Test
  void theAdvisorMovesThePanelToWhereTheZonePasses() {
    String plan =
        saved(
            HALL.withLayout(
                layout ->
                    layout.withEachSurface(
                        surface -> surface.withPosition(new Vec3(0, -12, 2.5)))));
    assertThat(share(json("check", plan))).isLessThan(0.1);
    assertThat(run(0, "optimize", plan, "--out", path("better.json")))
        .contains("with the proposal, the zone passes");
    assertThat(json("check", path("better.json")).path("passes").asBoolean()).isTrue();
  }

  @Test
  void aPlanWithNoZoneIsRefusedWithTheCause() {
    String plan = saved(Examples.twoSurfaces());
    assertThat(run(2, "check", plan)).contains("has no zone to check");
    assertThat(run(2, "size", plan)).contains("has no zone to size for");
  }

  @Test
  void theSlidersCurveStaysInRatesWhenThereAreZones() {
    Plan plan = HALL.withSolver(solver -> solver.withControl(Control.PER_DRAW));
    assertThat(
            AllocationCurve.estimate(new AllocationCurve.Choices(Map.of(1, plan), 1), Task.on(1))
                .estimates()
                .get(1))
        .isCloseTo(Evaluator.evaluate(plan, 1).averages().sumRate().mean(), within(0.1));
  }

  @Test
  void checkSaysWhatWasNotCheckedAndHowToGetASettingForTheZones() {
    Zone line = Zone.of("Line", List.of(Vec3.ZERO, new Vec3(1, 1, 0)), Requirement.DEFAULT);
    assertThat(run(0, "check", saved(HALL.withLayout(layout -> layout.withZones(List.of(line))))))
        .startsWith("Fail: no zone can be checked.")
        .doesNotContain("Worst places");
    assertThat(
            run(
                0,
                "check",
                saved(
                    HALL.withLayout(
                        layout -> layout.withZones(List.of(line, layout.zones().get(0))))),
                "--objective",
                "sumRate"))
        .contains("(1 more cannot be checked)", "use --objective coverage");
  }
}
