package org.risplanner.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.cli.Run;
import org.risplanner.io.phases.PhaseFiles;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;

/** Files that come near to what is read. */
class OtherFormatsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("~", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a.ifc|x|IFC models cannot be read",
        "a.txt|ISO-10303-21;~HEADER;~FILE_SCHEMA(('IFC4'));|floor plan as ASCII DXF",
        "a.sh3d|PK|Export to SVG",
        "a.DWG|x|DXFOUT",
        "a.rvt|x|floor plan as ASCII DXF",
        "a.kmz|PK|as GeoJSON",
        "a.xlsx|PK|as CSV",
        "a.ffd|0 180 19|MSI or Planet",
        "a.txt|REVNUM:,NSMA WG16.99.050~REVDAT:,19990520|MSI or Planet"
      })
  void whatCannotBeReadSaysWhatToExport(String name, String text, String advice)
      throws IOException {
    Run run = Run.of("import", file(name, text), "--out", folder.resolve("plan.json"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(name, advice);
  }

  @Test
  void anArchiveIsKnownByItsFirstEntry() throws IOException {
    Path file = folder.resolve("flat.zip");
    try (java.util.zip.ZipOutputStream archive =
        new java.util.zip.ZipOutputStream(Files.newOutputStream(file))) {
      archive.putNextEntry(new java.util.zip.ZipEntry("Home"));
    }
    assertThatThrownBy(() -> FileKind.of(file)).hasMessageContaining("Sweet Home 3D");
  }

  /** The plan is at 3.5 GHz. The name's ending is also that of another format. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FREQUENCY 2.437 GHz|2437",
        "FREQUENCY 1710-1880|1710 to 1880",
        "Frequency: 1,71 - 1,88 GHz|1710 to 1880",
        "FREQUENCY (GHz) 28|28000",
        "FREQUENCY 698-960/1710-2690 MHz|698 to 960 and 1710 to 2690",
        "FREQUENCY 2400000000|2400",
        "FREQUENCY 3.5|",
        "FREQUENCY 617 MHz to 6 GHz|",
        "FREQUENCY 900 / 3500|",
        "FREQUENCY unknown|"
      })
  void aPatternForAnotherBandIsSaidToBeSo(String line, @Nullable String band) throws IOException {
    String cut = " 4~0 0~90 3~180 20~270 3~";
    List<String> notes = new ArrayList<>();
    PlanImport.antennaPattern(
        file("a.ant", line + "~GAIN 9 dBi~HORIZONTAL" + cut + "VERTICAL" + cut),
        Item.BASE_STATION,
        Examples.first().withRadio(radio -> radio.withFrequencyHz(3.5e9)),
        notes::add);
    assertThat(notes)
        .isEqualTo(
            band == null
                ? List.of()
                : List.of("The pattern is for " + band + " MHz, and the plan is at 3500 MHz."));
  }

  private double[] degrees(String table) throws IOException {
    Plan held =
        PhaseFiles.applyTo(Examples.alongTheAxis("", 4, 1), file("mine.csv", table), note -> {});
    return Arrays.stream(held.solver().phases().settings().get(0)).map(Math::toDegrees).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Panel 1; east wall~~0,90~180,22.5",
        "# made by a script, 2 rows~0,90~% second row~180,22.5",
        "Phases, degrees~c1;c2~0;90~180;22,5~Checked by QA",
        "phase_deg~0~90~180~22.5",
        "# degrees~0.0e+00 9.0e+01~1.8e+02 2.25e+01"
      })
  void aPhaseTableMayHaveATitleAndComments(String table) throws IOException {
    assertThat(degrees(table)).containsExactly(new double[] {0, 90, 180, 22.5}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "phase_rad~0,1~2,3|in radians",
        "States~0,1~1,0|holds states",
        "Title~0~9O~180~0|Row 3 has \"9O\""
      })
  void aTitleHidesNoFault(String table, String words) {
    assertThatThrownBy(() -> degrees(table)).hasMessageContaining(words);
  }
}
