package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.channel.link.ElementReflection;
import org.risplanner.cli.Run;
import org.risplanner.io.tables.ElementTables;
import org.risplanner.math.Vec3;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Hardware;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Preset;
import org.risplanner.plan.Radio;
import org.risplanner.plan.Surface;

/** Tables of an element's states, as simulators and people write them. */
class ElementTablesTest {
  private static final Radio RADIO = Examples.first().radio().withFrequencyHz(5.5e9);

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("~", "\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.s1p|! none~5 0.5 90~6 0.5 90",
        "a.S1P|# mhz s ri r 50~5000 0 .5 ! here~! and here~6000 0 5e-1",
        "a.s2p|#Hz S DB~0 0 0 0 0 0 0 0 0~5e9 -6.0206 90 -1 1 -2 2 -3 3~6e9 -6.0206 90 -1 1 -2 2 -3 3~4e9 1 0.5 10 0.2",
        "a.s3p|# GHz S MA~5 0.5 90 0 0 0 0~0 0 0 0 0 0~0 0 0 0 0 0",
        "a.ts|[Version] 2.0~# GHz S MA R 50~[Number of Ports] 1~[Reference]~50~[Network Data]~5.5 0.5 90~[End]",
        "a.csv|Frequency (Hz);State;Amplitude (dB);Phase (deg)~5000000000;0;-6,0206;90"
      })
  void everyFormGivesTheSameReflection(String name, String text) throws IOException {
    ElementResponse.Sample sample =
        ElementTables.read(List.of(file(name, text)), RADIO, warning -> {}).at(0, 5.5e9);
    assertThat(sample.amplitudeDb()).isCloseTo(-6.0206, within(1e-4));
    assertThat(sample.phaseDeg()).isCloseTo(90, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.s1p|# GHz Z RI~5 1 1|Z-parameters",
        "a.s1p|5 0.5 90 0.1 0|Line 1: There are 5 numbers",
        "a.s1p|5 half 90|is not a number",
        "a.s1p|! nothing|no data",
        "a.s1p|# GHz S DB~5 -1 0~5.4 6 0|Line 3: The amplitude must be",
        "a.s1p|5 0.5 0~5 0.4 0|two values at one frequency",
        "a.csv|frequency_hz,state,amplitude_db,phase_deg~5.5,0,-1,0|frequency must be",
        "a.csv|frequency,state,amplitude,phase~5e9,0,0.8,0~5e9,1,0.7,170|linear"
      })
  void aDoubtfulFileNamesTheCause(String name, String text, String message) {
    assertThatThrownBy(() -> ElementTables.read(List.of(file(name, text)), RADIO, warning -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theCommandPutsTheStatesIntoAPlan() throws IOException {
    Path plan = file("plan.json", Run.of("examples", "openris").out());
    Path out = folder.resolve("out.json");
    Run run =
        Run.of(
            "element",
            plan,
            file("off.s1p", "3 0.9 170~4 0.9 -170"),
            file("on.s1p", "3 0.5 0~3.5 0.5 10"),
            "--out",
            out);
    Hardware hardware = PlanFiles.read(out).layout().surfaces().get(0).hardware();
    assertThat(((ElementResponse.StateTable) hardware.element()).at(0, 3.75e9).phaseDeg())
        .isCloseTo(-175, within(1e-9));
    assertThat(hardware.lossDb()).isZero();
    assertThat(run.err()).contains("does not cover");
  }

  @Test
  void theOpenSourceRisIsOppositeOnlyNearItsDesignFrequency() {
    Hardware hardware = Preset.OPEN_SOURCE_RIS.applyTo(Surface.at(Vec3.ZERO, 1)).hardware();
    ElementResponse.StateTable table = (ElementResponse.StateTable) hardware.element();
    DoubleUnaryOperator apart =
        hertz ->
            Math.abs(
                Math.IEEEremainder(
                    table.at(0, hertz).phaseDeg() - table.at(1, hertz).phaseDeg(), 360));
    assertThat(apart.applyAsDouble(5.53e9)).isCloseTo(180, within(2.0));
    assertThat(apart.applyAsDouble(5.875e9)).isCloseTo(92, within(2.0));
    // Two states span a line, whose hull has twice its length.
    ElementReflection edge = ElementReflection.of(hardware, 5.875e9);
    assertThat(edge.coherence())
        .isCloseTo(
            Math.sqrt(edge.coefficient(0).minus(edge.coefficient(Math.PI)).power()) / Math.PI,
            within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.s1p|# Hz S DB~3e5 -1 0~5e9 -2 30~6e9 -2 30|1 unusable row",
        "a.s1p|# GHz S DB~1 4.5 0~2 -inf nan~5 -2 30~6 -2 30~9 -1 0~9 -1 0~9.1 -1|4 unusable rows",
        "a.csv|frequency,state,amplitude,phase~0,0,0,0~1e9,0,3,0~5e9,0,-2,30~6e9,0,-2,30|2 unusable rows"
      })
  void rowsFarOutsideTheBandMayHoldAnything(String name, String text, String count)
      throws IOException {
    List<String> notes = new ArrayList<>();
    assertThat(ElementTables.read(List.of(file(name, text)), RADIO, notes::add).at(0, 5.5e9))
        .isEqualTo(new ElementResponse.Sample(5.5e9, -2, 30));
    assertThat(notes.get(0)).contains(name, count);
  }
}
