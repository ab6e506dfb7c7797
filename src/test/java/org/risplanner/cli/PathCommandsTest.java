package org.risplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Parameters;
import org.risplanner.plan.Plan;
import org.risplanner.plan.RadioMaterial;

/** The commands paths and predict, and the keys that describe a building. */
class PathCommandsTest {
  private static final String ROOM =
      """
      {"format": 1, "model": "multipath", "frequencyHz": 5.5e9, "surfaces": [],
       "floor": {"material": "concrete"}, "ceiling": {"height": 3, "material": "concrete"},
       "propagation": {"reflections": 1, "diffraction": false},
       "baseStation": {"position": [1.5, 2.2, 2.5], "gainDbi": 0},
       "users": [{"position": [8.3, 1.1, 1.2], "gainDbi": 0}],
       "walls": [{"from": [0, 0], "to": [10, 0]}, {"from": [10, 0], "to": [10, 6]},
                 {"from": [10, 6], "to": [0, 6]}, {"from": [0, 6], "to": [0, 0]},
                 {"from": [6, 0], "to": [6, 4], "material": "brick"}]}
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void pathsListsEachPathWithWhatItMeets() throws IOException {
    Path room = file("room.json", ROOM);
    JsonNode found = Run.of("paths", room, "--json").json();
    assertThat(found.get("meanGainDb").asDouble()).isCloseTo(-66.16, within(0.02));
    assertThat(found.get("paths")).hasSize(7);
    assertThat(found.at("/paths/1/lengthM").asDouble()).isCloseTo(7.669, within(0.001));
    assertThat(Run.of("paths", room).out())
        .containsPattern("7.67 +−73.5 .* off wall 1")
        .contains("through wall 5", "off the ceiling");
    assertThat(Run.of("budget", room).out())
        .containsPattern("BS › U1 +7.01 +−68.6 .* through wall 5");
    assertThat(Run.of("paths", room, "--to", "1,2").err()).contains("--to must be X,Y,Z");
  }

  @Test
  void predictGivesResidualsWhereThereAreMeasurements() throws IOException {
    JsonNode found =
        Run.of(
                "predict",
                file("room.json", ROOM),
                file(
                    "pairs.csv",
                    "tx_x,tx_y,tx_z,rx_x,rx_y,rx_z,path_gain_db\n1.5,2.2,2.5,8.3,1.1,1.2,-69.16\n8.3,1.1,1.2,1.5,2.2,2.5,-65.16\n"),
                "--json")
            .json();
    assertThat(found.at("/predictedDb/1").asDouble()).isCloseTo(-66.16, within(0.02));
    assertThat(found.get("biasDb").asDouble()).isCloseTo(-1, within(0.02));
    assertThat(found.get("rmsDb").asDouble()).isCloseTo(Math.sqrt(5), within(0.02));
  }

  @Test
  void clutterTakesItsLossAlongTheWholePath() throws IOException {
    JsonNode found =
        Run.of(
                "paths",
                file(
                    "room.json",
                    ROOM.replace(
                        "\"reflections\": 1", "\"reflections\": 0, \"clutterDbPerMetre\": 2")),
                "--json")
            .json();
    assertThat(found.get("meanGainDb").asDouble()).isCloseTo(-68.56 - 2 * 7.01, within(0.02));
  }

  @Test
  void everyNewKeySurvivesSavingAndCanBeSwept() {
    Plan plan =
        PlanFiles.parse(
            ROOM.replace("\"brick\"", "{\"permittivity\": 4.5, \"conductivity\": 0.02}")
                .replace("\"concrete\"},", "\"ceiling board\"},"));
    Plan changed =
        Parameters.named(plan, "ceiling.height")
            .set(Parameters.named(plan, "clutterDbPerMetre").set(plan, 0.4), 2.8);
    assertThat(changed.environment().clutterDbPerMetre()).isEqualTo(0.4);
    assertThat(changed.environment().ceiling().height()).isEqualTo(2.8);
    assertThat(changed.layout().walls().get(4).radioMaterial())
        .isEqualTo(RadioMaterial.custom(4.5, 0.02));
    assertThat(PlanFiles.parse(PlanFiles.print(changed))).isEqualTo(changed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"reflections\": 1|\"reflections\": -1|propagation.reflections",
        "\"height\": 3|\"height\": 0|ceiling.height",
        "brick|adobe|studWall",
        "\"diffraction\"|\"difraction\"|diffraction"
      })
  void aBadKeyIsNamed(String good, String bad, String named) throws IOException {
    Run run = Run.of("paths", file("bad.json", ROOM.replace(good, bad)));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(named);
  }
}
