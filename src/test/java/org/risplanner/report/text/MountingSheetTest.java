package org.risplanner.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.analysis.Evaluator;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Plan;

class MountingSheetTest {
  private static Plan room(String wall, String surface) {
    return PlanFiles.parse(
        """
        {"format": 1, "model": "site", "links": "all", "frequencyHz": 28000000000,
         "baseStation": {"position": [1, 4, 2]}, "users": [{"position": [8, 4, 1]}],
         "walls": [{"from": [0, 0], "to": [0, 6]}, {%s, "thickness": 0.2}],
         "surfaces": [{"elements": 576, %s}]}
        """
            .formatted(wall, surface));
  }

  /** Someone who faces the wall at y = 6 has x = 0 on the left and +x on the right. */
  @ParameterizedTest
  @ValueSource(strings = {"\"from\": [0, 6], \"to\": [10, 6]", "\"from\": [10, 6], \"to\": [0, 6]"})
  void leftAndRightAreTheInstallersHoweverTheWallWasDrawn(String wall) {
    MountingSheet sheet =
        MountingSheet.of(
            room(wall, "\"position\": [3, 5.8, 2.2], \"azimuthDeg\": -70, \"tiltDeg\": -5"), 0);
    assertThat(sheet.table().rows().get(0))
        .containsExactly("12.8 × 12.8 cm", "3.00 m", "2.20 m", "10 cm", "20.0° right", "5.0° down");
    assertThat(sheet.place()).contains("wall 2", "left end is at (0.00, 6.00)");
    assertThat(
            MountingSheet.of(room(wall, "\"position\": [3, 6.2, 2.2], \"azimuthDeg\": 90"), 0)
                .fromLeft())
        .isCloseTo(7, within(1e-9));
    assertThat(
            MountingSheet.of(room(wall, "\"position\": [0.25, 5.7, 2], \"azimuthDeg\": -90"), 0)
                .wall())
        .hasValue(1);
    assertThat(MountingSheet.of(room(wall, "\"position\": [5, 3, 2]"), 0).summary())
        .endsWith("on no wall.");
  }

  @Test
  void aSurfaceThatFacesAwayIsUnlit() {
    String wall = "\"from\": [0, 6], \"to\": [10, 6]";
    Function<Integer, List<SurfaceUse>> facing =
        azimuth ->
            SurfaceUse.of(
                Evaluator.evaluate(
                    room(wall, "\"position\": [4, 5.8, 2], \"azimuthDeg\": " + azimuth)
                        .withSampling(sampling -> sampling.withRealizations(1)),
                    1));
    assertThat(facing.apply(-90)).containsExactly(SurfaceUse.CARRYING);
    assertThat(facing.apply(90)).containsExactly(SurfaceUse.UNLIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10.4, 5.7, 2 | needs a stand or a ceiling mount, with its centre at (10.4, 5.7). It is 0.40 m beyond the end of wall 2.",
        "5, 5.35, 2 | It is 0.55 m off wall 2, and a bracket reaches 0.50 m.",
        "9.98, 5.8, 2 | The panel reaches 0.04 m beyond the wall's right end.",
        "5, 5.8, 2.98 | The panel reaches 0.04 m above the wall's top."
      })
  void aPanelThatItsWallCannotHoldIsSaidToBeSo(String position, String words) {
    Plan plan =
        room(
            "\"from\": [0, 6], \"to\": [10, 6], \"height\": 3",
            "\"position\": [" + position + "], \"azimuthDeg\": -90");
    assertThat(MountingSheet.of(plan, 0).place()).endsWith(words);
  }
}
