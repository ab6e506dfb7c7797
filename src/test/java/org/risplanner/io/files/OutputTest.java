package org.risplanner.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.risplanner.Child;
import org.risplanner.cli.Run;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Examples;

/** What is left on the disk when writing cannot begin, fails or is cut short. */
class OutputTest {
  @TempDir Path folder;

  private Map<String, String> contents(Path place) throws IOException {
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.list(place)) {
      for (Path file : files.toList()) {
        all.put(
            file.getFileName().toString(),
            Files.isDirectory(file)
                ? "folder"
                : Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return all;
  }

  /** The plan does not exist, so an error about the output shows that it was checked first. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "channels",
        "import",
        "sweep",
        "coverage",
        "optimize",
        "size",
        "report",
        "export"
      })
  void anOutputIsCheckedBeforeAnythingElse(String command) throws IOException {
    boolean ofFolder = command.equals("sweep") || command.equals("export");
    Path taken = folder.resolve("out.pdf");
    Path out =
        ofFolder ? Files.writeString(taken, "").resolve("below") : Files.createDirectory(taken);
    Run run = Run.of(command, folder.resolve("missing.json"), "--out", out);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(out + " cannot be");
    assertThat(contents(folder)).containsOnlyKeys("out.pdf");
  }

  @Test
  void anExportReplacesAllOfAnEarlierOneOrNothing() throws IOException {
    Path plan = folder.resolve("plan.json");
    PlanFiles.write(
        Examples.alongTheAxis("", 4, 1).withSampling(sampling -> sampling.withRealizations(1)),
        plan);
    Path out = Files.createDirectory(folder.resolve("out"));
    for (String name :
        List.of(
            "setting-2-surface-1-degrees.csv",
            "surface-3-states.csv",
            "results.csv",
            "notes.txt")) {
      Files.writeString(out.resolve(name), "old");
    }
    Files.createDirectory(out.resolve("results.mat"));
    Map<String, String> before = contents(out);
    assertThat(Run.of("export", plan, "--out", out).err())
        .contains("results.mat cannot be written");
    assertThat(contents(out)).isEqualTo(before);
    Files.delete(out.resolve("results.mat"));
    assertThat(Run.of("export", plan, "--out", out).status()).isZero();
    assertThat(contents(out))
        .containsOnlyKeys(
            "surface-1-degrees.csv", "precoder.csv", "results.csv", "results.mat", "notes.txt");
    assertThat(contents(out).get("results.csv")).startsWith("draw");
  }

  /** The last file fails either as it is written, or as it is renamed after the others. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLateFailureLeavesEveryOldFile(boolean inWriting) throws IOException {
    Files.writeString(folder.resolve("a"), "old");
    Files.writeString(folder.resolve("stale"), "old");
    Path moved = Files.createDirectory(folder.resolve("moved"));
    Runnable work =
        () -> {
          AtomicFiles.write(folder.resolve("a"), "new");
          AtomicFiles.write(folder.resolve("b"), "new");
          AtomicFiles.delete(folder.resolve("stale"));
          AtomicFiles.write(
              moved.resolve("c"),
              stream -> {
                if (inWriting) {
                  throw new IOException("No space left on device");
                }
              });
          assertThat(moved.toFile().listFiles()[0].delete()).isTrue();
        };
    assertThatThrownBy(() -> AtomicFiles.together(work))
        .hasMessageContaining("c cannot be written");
    assertThat(contents(folder)).isEqualTo(Map.of("a", "old", "stale", "old", "moved", "folder"));
    assertThat(moved).isEmptyDirectory();
  }

  /**
   * Ends the program in the middle of a file. Ctrl+C ends it in the same way, with no finally block
   * run.
   */
  public static void main(String[] args) {
    AtomicFiles.together(
        () -> {
          AtomicFiles.write(Path.of(args[0], "a"), "new");
          AtomicFiles.write(Path.of(args[0], "b"), stream -> System.exit(130));
        });
  }

  @Test
  void theProgramsEndLeavesNoTemporaryFile() throws Exception {
    Files.writeString(folder.resolve("a"), "old");
    Process program = Child.of(List.of(), getClass(), folder).start();
    assertThat(program.waitFor()).isEqualTo(130);
    assertThat(contents(folder)).isEqualTo(Map.of("a", "old"));
  }
}
