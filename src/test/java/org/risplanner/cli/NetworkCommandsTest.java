package org.risplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Simulation;
import org.risplanner.analysis.budget.LinkBudget;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelSet;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.Decibels;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.report.figures.DimensionLines;
import org.risplanner.report.text.BudgetTables;
import org.risplanner.report.text.Table;
import org.risplanner.task.Task;

/** The commands, the tables and the report for a plan with several base stations. */
class NetworkCommandsTest {
  /** The first is off, and the last is too weak to serve a user. */
  private static final String PLAN =
      """
      {"model": "site", "frequencyHz": 5.18e9, "bandwidthHz": 20e6, "ricianFactor": 10, "realizations": 2,
       "userPowerDbm": -30, "solver": {"starts": 1, "iterations": 30},
       "baseStation": {"name": "Spare", "position": [10, 1, 2], "antennas": 3, "enabled": false},
       "otherBaseStations": [
         {"name": "<b>West</b> %s", "position": [0, 0, 2], "antennas": 2, "powerDbm": 10},
         {"name": "East", "position": [20, 0, 2], "antennas": 1, "powerDbm": 13},
         {"position": [10, -9, 2], "antennas": 1, "powerDbm": -20}],
       "surfaces": [{"position": [10, 4, 2], "columns": 4, "rows": 4, "azimuthDeg": -90}],
       "users": [{"position": [3, 1, 1]}, {"position": [17, 1, 1]}],
       "zones": [{"name": "Desk", "outline": [[2, 0], [4, 0], [4, 2], [2, 2]], "rateMbps": 10, "uplinkMbps": 100, "users": 0}]}
      """;

  @TempDir Path folder;

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("plan.json"), text);
  }

  private static double cell(Table table, int row, String heading) {
    return Double.parseDouble(
        table.rows().get(row).get(table.header().indexOf(heading)).replace('−', '-'));
  }

  @Test
  void theBudgetsSumsTheRatesAndTheTablesAgree() throws IOException {
    Plan plan = PlanFiles.read(saved(PLAN));
    Evaluation result = Simulation.of(plan).evaluate(Task.on(1));
    LinkBudget budget = LinkBudget.of(result, Task.on(1));
    Table paths = BudgetTables.paths(budget, plan);
    for (int row = 0; row < paths.rows().size(); row++) {
      int at = row;
      assertThat(
              paths.header().subList(4, 9).stream()
                  .mapToDouble(heading -> cell(paths, at, heading))
                  .sum())
          .isCloseTo(cell(paths, row, "Received (dBm)"), within(0.3));
    }
    Table receptions = BudgetTables.receptions(budget, plan);
    Table others = BudgetTables.interference(budget, plan);
    assertThat(receptions.rows())
        .extracting(row -> row.get(1))
        .containsExactly("<b>West</b> %s", "East");
    assertThat(others.rows())
        .extracting(row -> row.get(1))
        .containsExactly("East", "<b>West</b> %s");
    for (int k = 0; k < 2; k++) {
      double total = cell(others, k, "Total (dBm)");
      double disturbance =
          Decibels.of(Decibels.toRatio(total) + Decibels.toRatio(plan.radio().noiseDbm()));
      assertThat(cell(receptions, k, "Interference and noise (dBm)"))
          .isCloseTo(disturbance, within(0.11));
      double sinr = Decibels.toRatio(cell(receptions, k, "Signal (dBm)") - disturbance);
      assertThat(result.first().solution().rates().rate(k))
          .isCloseTo(Rates.fromSinr(sinr), within(0.04))
          .isCloseTo(cell(receptions, k, "Rate (Mbit/s)") / 20, within(0.003));
      double direct = cell(others, k, "Direct (dBm)");
      assertThat(cell(others, k, "Change by surfaces (dB)"))
          .isCloseTo(total - direct, within(0.16));
      LinkBudget.Interference exact = budget.interference().get(k);
      DoubleUnaryOperator field = dbm -> Math.pow(10, dbm / 20);
      assertThat(field.applyAsDouble(exact.totalDbm()))
          .isCloseTo(
              field.applyAsDouble(exact.directDbm()),
              within(1.001 * field.applyAsDouble(exact.reflectedDbm())));
    }
    assertThat(BudgetTables.basis(budget, plan)).endsWith("BS4 is silent in it.");
  }

  @Test
  void aSurfaceIsFedFromTheBaseStationThatServes() throws IOException {
    Plan plan = PlanFiles.read(saved(PLAN)).withLinks(LinkSet.SINGLE_BOUNCE);
    Evaluation result = Simulation.of(plan).evaluate(Task.on(1));
    int server = result.first().solution().rates().serving().get(0);
    assertThat(DimensionLines.hops(result))
        .extracting(hop -> hop.get(0))
        .containsExactly(plan.layout().baseStations().get(server).position());
  }

  @Test
  void aPlansChannelFileGivesItsRates() throws IOException {
    Path file = folder.resolve("channels.mat");
    assertThat(Run.of("channels", saved(PLAN), "--out", file).out())
        .contains("bs2 is East", "--cooperation none");
    JsonNode ofPlan = Run.of("solve", saved(PLAN), "--json").json();
    JsonNode ofFile =
        Run.of("solve", file, "--cooperation", "none", "--starts", 1, "--iterations", 30, "--json")
            .json();
    assertThat(ofPlan.get("serving")).hasToString("[2,3]");
    assertThat(ofFile.get("serving")).hasToString("[1,2]");
    assertThat(ofFile.get("sumRate").doubleValue())
        .isCloseTo(ofPlan.get("sumRate").doubleValue(), within(1e-4));

    Path apart = saved(PLAN.replace("\"East\",", "\"East\", \"frequencyHz\": 5.19e9,"));
    assertThat(Run.of("channels", apart, "--out", file).err())
        .contains("one frequency", "East is at 5190 MHz");
    assertThatThrownBy(() -> ChannelFiles.write(ChannelSet.of(PlanFiles.read(apart)), file))
        .hasMessageContaining("different channels");
  }

  @Test
  void checkCoverageAndExportNameTheBaseStations() throws IOException {
    Path plan = saved(PLAN);
    JsonNode zone = Run.of("check", plan, "--json").json().at("/zones/0");
    assertThat(zone.get("limitedBy").asText()).isEqualTo("uplink");
    assertThat(zone.get("interferenceDb").doubleValue()).isGreaterThan(10);
    assertThat(zone.at("/worst/0/baseStation").intValue()).isEqualTo(2);

    Path map = folder.resolve("map.csv");
    JsonNode served =
        Run.of("coverage", plan, "--mode", "server", "--cells", 10, "--out", map, "--json").json();
    List<String> cells = Files.readAllLines(map);
    assertThat(served.at("/baseStations/1/name").asText()).isEqualTo("East");
    assertThat(served.at("/baseStations/1/share").doubleValue())
        .isBetween(0.4, 0.6)
        .isEqualTo(cells.stream().filter(row -> row.endsWith(",3")).count() / (cells.size() - 1.0));

    assertThat(Run.of("export", plan, "--out", folder.resolve("out")).status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("out/precoder.csv")))
        .startsWith("antenna,user,real_sqrt_w,imag_sqrt_w,base_station,base_station_antenna")
        .contains("2,2,0,0,2,2", "3,1,0,0,3,1", "4,1,0,0,4,1");
    assertThat(Files.readAllLines(folder.resolve("out/results.csv")).get(2)).endsWith(",3");
  }

  @Test
  void theReportHasEveryBaseStationAndItsMaps() throws IOException {
    Path report = folder.resolve("report.html");
    String bare =
        PLAN.replaceFirst("\"surfaces\": .*", "\"surfaces\": [],")
            .replace(", \"enabled\": false", "")
            .replace("-20}", "-20, \"enabled\": false}")
            .replace("\"starts\"", "\"throughput\": \"wifi\", \"starts\"")
            .replace("\"uplinkMbps\": 100", "\"uplinkMbps\": 50");
    assertThat(Run.of("report", saved(bare), "--out", report).status()).isZero();
    org.jsoup.nodes.Document html = Jsoup.parse(report);
    assertThat(html.text())
        .contains(
            "3 base stations with 6 antennas in all",
            "BS4 is switched off.",
            "BS4 off",
            "BS2 <b>West</b> %s on",
            "50 Mbit/s uplink",
            "Wi-Fi throughput",
            "802.11ax",
            "Lost to interference")
        .doesNotContain("practical");
    assertThat(html.select("[aria-label=Serving base station]").text())
        .contains("BS4 (off)", "BS3 East: ");
    assertThat(html.select("[aria-label=Uplink throughput] svg")).hasSize(1);
  }
}
