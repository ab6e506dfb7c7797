package org.risplanner.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.FileNames;
import org.risplanner.io.files.Json;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Examples;
import org.risplanner.plan.InputException;

class PlanFilesTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/plans/format-1.json");
  private static final String LEAST =
      "{\"baseStation\": {}, \"surfaces\": [{\"position\": [1, 0, 3]}, {\"position\": [9, 0, 3]}], \"clusters\": [{}]}";

  @TempDir Path folder;

  @Test
  void whatIsLeftOutIsTheArticles() {
    assertThat(PlanFiles.parse(LEAST)).isEqualTo(Examples.twoSurfaces().withName(""));
  }

  @Test
  void everyExampleSurvivesSaving() {
    for (String name : Examples.names()) {
      PlanFiles.write(Examples.named(name), folder.resolve("plan.json"));
      assertThat(PlanFiles.read(folder.resolve("plan.json"))).isEqualTo(Examples.named(name));
    }
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void formatOneOpensWhole() throws IOException {
    assertThat(Json.parse(PlanFiles.print(PlanFiles.read(FORMAT_1))))
        .isEqualTo(Json.parse(Files.readString(FORMAT_1)));
  }

  @Test
  void theSchemaTakesWhatIsWrittenAndRefusesMistakes() throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Path.of("docs/plan.schema.json")), InputFormat.JSON);
    Examples.names()
        .forEach(
            name ->
                assertThat(schema.validate(PlanFiles.print(Examples.named(name)), InputFormat.JSON))
                    .isEmpty());
    assertThat(schema.validate(Files.readString(FORMAT_1), InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(LEAST, InputFormat.JSON)).isEmpty();
    BuiltInLessons.NAMES.forEach(
        name ->
            assertThat(
                    schema.validate(PlanFiles.print(BuiltInLessons.named(name)), InputFormat.JSON))
                .isEmpty());
    assertThat(schema.validate(LEAST.replace("{},", "{\"antennas\": 0},"), InputFormat.JSON))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void loadsAsEditorsSaveIt(String charset, boolean marked) throws IOException {
    String text =
        (marked ? "\uFEFF" : "")
            + "// by hand\r\n{\"name\": \"Café\",\r\n"
            + LEAST.substring(1).replace("[{}]", "[{},],");
    Files.write(folder.resolve("a.json"), text.getBytes(charset));
    assertThat(PlanFiles.read(folder.resolve("a.json")))
        .isEqualTo(Examples.twoSurfaces().withName("Café"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {},      | {"antennas": 0},             | baseStation.antennas must be a whole number from 1 to 256, not 0
      {},      | {"powerDbm": "high"},        | baseStation.powerDbm must be a number from -150 to 150 dBm
      {},      | {"antenas": 4},              | Did you mean "antennas"?
      {},      | {}, "format": 2,             | newer RIS Planner
      {},      | {}, "links": "mesh",         | links must be one of chain, singleBounce, all
      {},      | {}, "noiseDbm": NaN,         | noiseDbm must be a number
      {},      | {}, "seed": 1, "seed": 2,    | Duplicate
      {},      | {}                           | line 1, column
      9, 0, 3] | 9, 0]                        | surfaces[1].position must be [x, y, z]
      9, 0, 3] | 9, 0, 3], "rows": 60000      | surfaces[1]: columns × rows must be a whole number from 1 to 65536
      [{}]     | []                           | number of users
      """)
  void aMistakeNamesTheFileTheFieldAndItsRange(String good, String bad, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), LEAST.replace(good, bad));
    assertThatThrownBy(() -> PlanFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("bad.json")
        .hasMessageContaining(message);
  }

  @Test
  void aFailedWriteLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    stream -> {
                      stream.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("no space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @ParameterizedTest
  @CsvSource({"../../etc/passwd,etc-passwd", "Büro 2,büro-2", "CON,plan", "'',plan"})
  void aNameIsNeverAPath(String name, String file) {
    assertThat(FileNames.from(name)).isEqualTo(file);
  }
}
