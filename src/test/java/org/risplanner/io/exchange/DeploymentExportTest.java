package org.risplanner.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.risplanner.beamforming.Rates;
import org.risplanner.channel.ChannelGenerator;
import org.risplanner.channel.Channels;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.math.Vec3;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Grid;
import org.risplanner.plan.Link;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Preset;
import org.risplanner.plan.Surface;

class DeploymentExportTest {
  @TempDir Path folder;

  @Test
  void theLeftHalfOnIsFf00SixteenTimes() {
    assertThat(
            DeploymentExport.pattern(
                IntStream.range(0, 256).mapToDouble(n -> n % 16 < 8 ? Math.PI : 0).toArray()))
        .isEqualTo("!0x" + "FF00".repeat(16) + "\n");
    assertThat(
            DeploymentExport.pattern(
                IntStream.range(0, 256)
                    .mapToDouble(n -> n == 0 || n == 19 ? Math.PI : 0)
                    .toArray()))
        .startsWith("!0x800010000");
  }

  private List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .map(line -> line.split(",", -1))
        .toList();
  }

  @Test
  void theExportedPhasesAndPrecoderGiveTheExportedRate() throws IOException {
    Plan plan =
        Examples.named("line-of-sight")
            .withLinks(LinkSet.SINGLE_BOUNCE)
            .withRadio(radio -> radio.withFrequencyHz(5.8e9))
            .withLayout(
                layout ->
                    layout.withSurfaces(
                        List.of(
                            Preset.OPEN_SOURCE_RIS.applyTo(layout.surfaces().get(0)),
                            Surface.at(new Vec3(7, 0, 3), 5).withGrid(new Grid(3, 2, 5)))));
    PlanFiles.write(plan, folder.resolve("plan.json"));
    assertThat(Run.of("export", folder.resolve("plan.json"), "--out", folder).status()).isZero();
    List<String> states = rows("surface-1-states.csv").stream().flatMap(Arrays::stream).toList();
    List<String[]> degrees = rows("surface-2-degrees.csv");
    assertThat(degrees).hasSize(2).allMatch(row -> row.length == 3);
    assertThat(degrees.get(1)[2]).isEmpty();
    assertThat(
            new BigInteger(
                Files.readString(folder.resolve("surface-1-pattern.txt")).substring(3).strip(), 16))
        .isEqualTo(new BigInteger(String.join("", states), 2));

    Channels channels = new ChannelGenerator().channels(plan, 0);
    ElementResponse.StateTable table =
        (ElementResponse.StateTable) plan.layout().surfaces().get(0).hardware().element();
    double re = 0;
    double im = 0;
    for (int l = 0; l < 2; l++) {
      ComplexMatrix in = channels.link(Link.BASE_STATION, l);
      ComplexMatrix out = channels.link(l, Link.USERS);
      for (String[] weight : rows("precoder.csv").subList(1, 11)) {
        int m = Integer.parseInt(weight[0]) - 1;
        double a = Double.parseDouble(weight[2]);
        double b = Double.parseDouble(weight[3]);
        for (int n = 0; n < channels.elements(l); n++) {
          ElementResponse.Sample state =
              l == 0
                  ? table.at(Integer.parseInt(states.get(n)), 5.8e9)
                  : new ElementResponse.Sample(
                      5.8e9, 0, Double.parseDouble(degrees.get(n / 3)[n % 3]));
          double angle =
              Math.toRadians(state.phaseDeg())
                  + Math.atan2(b, a)
                  + Math.atan2(in.imag(m)[n], in.real(m)[n])
                  + Math.atan2(out.imag(0)[n], out.real(0)[n]);
          double size =
              Math.pow(10, state.amplitudeDb() / 20)
                  * Math.hypot(a, b)
                  * Math.sqrt(in.power(m, n) * out.power(0, n));
          re += size * Math.cos(angle);
          im += size * Math.sin(angle);
        }
      }
    }
    assertThat(Double.parseDouble(rows("results.csv").get(1)[7]))
        .isCloseTo(Rates.fromSinr((re * re + im * im) / channels.noiseWatts()), within(1e-6));
    assertThat(folder.resolve("results.mat")).isNotEmptyFile();
  }
}
