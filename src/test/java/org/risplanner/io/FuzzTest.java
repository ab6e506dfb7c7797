package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.Child;
import org.risplanner.Main;
import org.risplanner.channel.AntennaTest;
import org.risplanner.channel.ChannelSet;
import org.risplanner.cli.Run;
import org.risplanner.io.building.ImportOptions;
import org.risplanner.io.exchange.BuildingImport;
import org.risplanner.io.files.TextFiles;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.io.tables.MsiFile;
import org.risplanner.io.tables.SurveyTables;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;

/** Seeded mutations of good files: each loads, or is refused with a message. */
public class FuzzTest {
  private static final List<String> PIECES =
      List.of(
          "-",
          "1e999",
          "NaN",
          "null",
          "[]",
          "{}",
          "\"\"",
          ",",
          ";",
          "\n",
          "\"",
          "0",
          "99999999999",
          "true",
          "\u0000",
          "é");

  /** For readers that draw a picture each time. -Dfuzz=N gives more. */
  private static final int ROUNDS = Integer.getInteger("fuzz", 40);

  @TempDir Path folder;

  private static byte[] mutated(byte[] sample, Random random) {
    String text = new String(sample, StandardCharsets.ISO_8859_1);
    for (int change = random.nextInt(3); change >= 0 && !text.isEmpty(); change--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      text =
          text.substring(0, at)
              + switch (random.nextInt(8)) {
                case 0 -> "";
                case 1 -> text.substring(end);
                case 2 -> piece + text.substring(at);
                case 3, 4 ->
                    text.substring(at).replaceFirst("-?[\\d.]+|\\[[^\\[\\]]*]|true", piece);
                default -> (char) random.nextInt(256) + text.substring(at + 1);
              };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private void fuzz(String name, byte[] sample, Consumer<Path> reader) throws IOException {
    fuzz(name, sample, 2000, reader);
  }

  private void fuzz(String name, byte[] sample, int rounds, Consumer<Path> reader)
      throws IOException {
    Random random = new Random(name.hashCode());
    Path file = folder.resolve(name);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      Files.write(file, mutated(sample, random));
      try {
        reader.accept(file);
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).contains(name).doesNotContain("Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(rounds / 20, rounds - rounds / 200 - 1);
  }

  @Test
  void plans() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/plans/format-1.json")) {
      fuzz(
          "plan.json",
          fixture.readAllBytes(),
          file -> {
            Plan plan = PlanFiles.read(file);
            assertThat(PlanFiles.parse(PlanFiles.print(plan))).isEqualTo(plan);
          });
    }
  }

  @Test
  void channelFiles() throws IOException {
    Path sample = folder.resolve("sample.mat");
    ChannelFiles.write(
        ChannelSet.of(
            Examples.alongTheAxis("", 2, 1, 9)
                .withBaseStation(station -> station.withAntennas(2))
                .withSampling(sampling -> sampling.withRealizations(2))),
        sample);
    fuzz(
        "channels.mat", Files.readAllBytes(sample), file -> ChannelFiles.read(file).realization(0));
  }

  @Test
  void tables() throws IOException {
    fuzz(
        "users.csv",
        "Users\nx;y;z;weight\n1,5;2;1;1\n3;4,25;1;2\n".getBytes(StandardCharsets.UTF_8),
        file -> ImportTables.readUsers(file, 1));
    fuzz(
        "gains.csv",
        "tx_x,tx_y,tx_z,rx_x,rx_y,rx_z,path_gain_db\n0,8,0,6,6,0,-50.5\n"
            .getBytes(StandardCharsets.UTF_8),
        ImportTables::readMeasurements);
  }

  private static void building(Path file) {
    BuildingImport.open(file).read(ImportOptions.DEFAULT, Examples.emptySite());
  }

  @Test
  void drawingsAndMaps() throws IOException {
    String blocks =
        Drawings.entity("BLOCK", 2, "b", 10, 1, 20, 1)
            + Drawings.entity(
                "LWPOLYLINE", 70, 1, 10, 0, 20, 0, 42, 0.4, 10, 2, 20, 0, 10, 2, 20, 1)
            + Drawings.entity("ENDBLK");
    Map<String, String> samples =
        Map.of(
            "a.dxf",
            Drawings.file(
                6,
                blocks,
                Drawings.house(1)
                    + Drawings.entity("INSERT", 8, "Walls", 2, "b", 10, 8, 20, 5, 41, 1, 50, 30)),
            "a.osm",
            ForeignFiles.OSM,
            "a.geojson",
            ForeignFiles.GEO_JSON,
            "a.json",
            ForeignFiles.OPEN_INTENT);
    for (Map.Entry<String, String> each : samples.entrySet()) {
      fuzz(
          each.getKey(),
          each.getValue().getBytes(StandardCharsets.UTF_8),
          ROUNDS,
          FuzzTest::building);
    }
  }

  @Test
  void archivesPicturesAndPatterns() throws IOException {
    Map<String, String> project = new TreeMap<>(ForeignFiles.ekahau());
    project.remove("image-svg");
    fuzz(
        "a.esx",
        Files.readAllBytes(ForeignFiles.zip(folder.resolve("whole.esx"), project)),
        ROUNDS,
        FuzzTest::building);
    // The same lists, changed before they are packed.
    fuzz(
        "lists",
        String.join("\f", project.values()).getBytes(StandardCharsets.UTF_8),
        ROUNDS,
        file -> {
          Iterator<String> lists = List.of(TextFiles.read(file).split("\f")).iterator();
          project.replaceAll((name, old) -> lists.hasNext() ? lists.next() : "{}");
          building(ForeignFiles.zip(folder.resolve("lists.esx"), project));
        });
    fuzz(
        "a.svg",
        ForeignFiles.SVG.getBytes(StandardCharsets.UTF_8),
        ROUNDS,
        file -> FloorPlanImages.read(file, 1));
    fuzz(
        "a.msi",
        AntennaTest.msi().getBytes(StandardCharsets.UTF_8),
        10 * ROUNDS,
        file -> MsiFile.read(file, 3.5e9, note -> {}));
    fuzz(
        "survey.csv",
        "x,y,rssi\n1,2,-60.5\n3,4,-71\n".getBytes(StandardCharsets.UTF_8),
        10 * ROUNDS,
        file ->
            SurveyTables.read(
                file, Examples.emptySite(), SurveyTables.Options.DEFAULT, note -> {}));
  }

  /** Files past each limit, by the words that refuse them. */
  public static Map<String, String> oversized() {
    String plan = "{\"baseStation\": {}, \"clusters\": [{}], \"surfaces\": [%s], \"walls\": [%s]}";
    String large = "{\"position\": [1, 0, 3], \"elements\": %d}";
    return Map.of(
        "nesting",
        "[".repeat(1_000_000),
        "16 MB",
        " ".repeat(17 << 20),
        "oken count",
        "[" + "0,".repeat(7_000_000) + "0]",
        "number of walls",
        plan.formatted(large.formatted(1), "{\"from\": [0, 0], \"to\": [1, 0]},".repeat(10_001)),
        "50 million",
        plan.formatted((large.formatted(65_536) + ",").repeat(2), ""),
        "MB of memory",
        plan.formatted((large.formatted(6000) + ",").repeat(2), ""));
  }

  @Test
  void inputPastALimitIsRefusedUnderASmallHeap() throws Exception {
    for (Map.Entry<String, String> each : oversized().entrySet()) {
      Process process =
          Child.of(
                  List.of("-Xmx256m"),
                  Main.class,
                  "solve",
                  Files.writeString(folder.resolve("large.json"), each.getValue()))
              .start();
      assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains(each.getKey())
          .hasLineCount(1);
      assertThat(process.waitFor()).isEqualTo(2);
    }
  }

  @Test
  void anyLocaleReadsAndWritesTheSame() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("plan.json"),
            PlanFiles.print(Examples.named("line-of-sight"))
                .replace("\"article\"", "\"SITE\"")
                .replace("\"chain\"", "\"ALL\""));
    String expected = Run.of("budget", file).out();
    for (String language : List.of("tr", "ar")) {
      Process process =
          Child.of(List.of("-Duser.language=" + language), Main.class, "budget", file).start();
      assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .isNotBlank()
          .isEqualTo(expected);
    }
  }
}
