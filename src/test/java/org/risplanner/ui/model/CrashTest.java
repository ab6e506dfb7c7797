package org.risplanner.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.risplanner.Child;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.io.storage.RecoveryFile;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Examples;
import org.risplanner.plan.Material;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Wall;
import org.risplanner.ui.model.common.Dialogs;

/** Kills a real process while it edits or saves. */
class CrashTest {
  private static final Plan LARGE =
      Examples.twoSurfaces()
          .withSampling(sampling -> sampling.withRealizations(1))
          .withLayout(
              layout ->
                  layout.withWalls(
                      IntStream.range(0, 3000)
                          .mapToObj(
                              i -> Wall.of(new Vec3(i, 0, 0), new Vec3(i, 1, 0), Material.WOOD))
                          .toList()));

  @TempDir Path folder;

  private static Session session(Path folder, Plan plan, Path file, Dialogs dialogs) {
    return Session.start(
        plan, file, dialogs, new RecentFiles(folder.resolve("recent.txt")), new TestUiThread());
  }

  /** Edits for ever. If told to, it also writes the file after each edit, as saving does. */
  public static void main(String[] arguments) throws InterruptedException {
    Path folder = Path.of(arguments[0]);
    Path file = folder.resolve("plan.json");
    Session session = session(folder, PlanFiles.read(file), file, new ScriptedDialogs());
    for (long seed = 2; ; seed++) {
      long next = seed;
      session.editor().edit("", plan -> plan.withSampling(sampling -> sampling.withSeed(next)));
      File[] kept =
          folder.resolve("recovery").toFile().listFiles((parent, name) -> name.endsWith(".json"));
      if (kept != null && kept.length > 0) {
        System.out.println("kept");
        if (Boolean.parseBoolean(arguments[1])) {
          PlanFiles.write(session.editor().plan(), file);
        }
      }
      Thread.sleep(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"false,40", "true,3", "true,130"})
  void theFileIsWholeAndTheNextStartOffersTheWork(boolean saving, int millis) throws Exception {
    Path file = folder.resolve("plan.json");
    PlanFiles.write(LARGE, file);
    ScriptedDialogs dialogs = new ScriptedDialogs();
    Process process =
        Child.of(List.of(), CrashTest.class, folder, saving)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Session next = session(folder, Examples.named("line-of-sight"), null, dialogs)) {
      try {
        assertThat(process.inputReader().readLine()).isEqualTo("kept");
        next.autosave().offer();
        assertThat(dialogs.questions).as("a living window's work is left alone").isEmpty();
        Thread.sleep(millis);
      } finally {
        process.destroyForcibly().waitFor();
      }
      assertThat(PlanFiles.read(file).layout()).isEqualTo(LARGE.layout());
      next.autosave().offer();
      dialogs.answer = Dialogs.Unsaved.SAVE;
      next.autosave().offer();
      assertThat(dialogs.questions).containsExactly(file.toString(), file.toString());
      assertThat(next.editor().plan().sampling().seed()).isGreaterThan(1);
      assertThat(next.document().hasUnsavedWork()).isTrue();
      assertThat(next.document().save()).isTrue();
      assertThat(PlanFiles.read(file)).isEqualTo(next.editor().plan());
    }
    assertThat(RecoveryFile.abandoned(folder.resolve("recovery"))).isEmpty();
  }
}
