package org.risplanner.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.risplanner.analysis.Evaluator;
import org.risplanner.analysis.coverage.CoverageQuantity;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.storage.BuiltInLessons;
import org.risplanner.plan.Plan;
import org.risplanner.ui.controls.Pictures;
import org.risplanner.ui.model.RandomWalk;
import org.risplanner.ui.model.common.Dialogs;
import org.testfx.util.WaitForAsyncUtils;

class ClassroomWindowTest extends WindowFixture {
  @Test
  void aLessonIsDoneAndAlgorithmOneIsSteppedThrough() throws Exception {
    clickOn("#page-lessons").clickOn("#lesson-square-law");
    settled();
    assertThat(text("#lesson-task")).startsWith("Try:");
    assertThat(read(() -> window.getScene().getFocusOwner().getId())).isEqualTo("scene");
    enter("#allocation-total", "128");
    double rate = shownRate();
    assertThat(text("#lesson-task")).startsWith("Done.");

    push(KeyCode.CONTROL, KeyCode.T);
    await(() -> session.stepper().step().get() != null);
    clickOn("#stepper-next").clickOn("#stepper-next").clickOn("#stepper-next");
    await(() -> lookup("#stepper-title").queryLabeled().getText().equals("Iteration 1: surface 1"));
    await(
        () ->
            session.results().latest().get().first().solution().iterations() == 3
                && session.maps().result().get() != null);
    assertThat(read(() -> session.maps().result().get().quantity()))
        .isEqualTo(CoverageQuantity.POWER);
    clickOn("#stepper-play");
    await(() -> session.stepper().step().get().iteration() == 2);
    clickOn("#stepper-close");
    assertThat(shownRate()).isEqualTo(rate);

    interact(() -> session.stepper().open().set(true));
    clickOn("#page-budget");
    assertThat(read(() -> session.stepper().open().get())).isFalse();
    assertThat(read(() -> session.budgets().wanted().get())).as("the page stays").isTrue();
    clickOn("#page-plan");

    dialogs.answer = Dialogs.Unsaved.DISCARD;
    clickOn("#lesson-next");
    assertThat(plan()).isEqualTo(BuiltInLessons.named("middle"));
  }

  @Test
  void aReportFromTheWindowHasTheSceneAndOpensAsAPlanThatCannotOverwriteIt() throws Exception {
    clickOn("#report-open");
    enter("#report-title", "Hall B");
    settled();
    Plan plan = plan();
    Path report = folder.resolve("report.html");
    dialogs.file = report;
    clickOn("#report-html");
    await(() -> !session.exports().outcome().get().isEmpty());
    assertThat(Files.readString(report))
        .contains("<title>Hall B</title>", "aria-label=\"The scene\"");

    dialogs.file = folder.resolve("trace.csv");
    rightClickOn("#convergence").clickOn("Save data as CSV…");
    await(() -> Files.exists(dialogs.file));
    assertThat(Files.readAllLines(dialogs.file).get(1))
        .endsWith("," + settled().first().solution().trace()[0]);

    dialogs.answer = Dialogs.Unsaved.DISCARD;
    dialogs.file = folder.resolve("restored.json");
    interact(
        () -> {
          session.document().open(report);
          session.document().save();
        });
    assertThat(PlanFiles.read(dialogs.file)).isEqualTo(plan).isEqualTo(PlanFiles.read(report));
  }

  @Test
  void aRandomWalkThroughTheWindowEndsWithAFreshSolvesResult() throws Exception {
    dialogs.file = folder.resolve("walk.json");
    List<String> messages = new CopyOnWriteArrayList<>();
    interact(() -> session.editor().message().subscribe(message -> messages.add(message)));
    RandomWalk walk = read(() -> new RandomWalk(session, 3));
    Random random = new Random(3);
    for (int round = 0; round < 24; round++) {
      interactNoWait(() -> IntStream.range(0, 5).forEach(step -> walk.step()));
      if (round % 6 > 0) {
        continue;
      }
      await(() -> true);
      Point2D station = onScreen(plan().layout().baseStation().position());
      if (read(
          () ->
              lookup("#scene")
                  .query()
                  .localToScreen(lookup("#scene").query().getLayoutBounds())
                  .contains(station))) {
        pull(station, station.add(random.nextInt(-20, 20), random.nextInt(-20, 20)));
      }
    }
    interact(walk::rest);
    assertThat(settled().averages().sumRates())
        .isEqualTo(Evaluator.evaluate(plan(), 1).averages().sumRates());
    assertThatCode(WaitForAsyncUtils::checkException).doesNotThrowAnyException();
    assertThat(messages).noneMatch(message -> message.contains("Something went wrong"));
  }

  @Test
  void aChartIsSavedAndCopiedAsTheSamePicture() throws Exception {
    dialogs.file = folder.resolve("trace.png");
    rightClickOn("#convergence").clickOn("#share-image-item");
    await(() -> Files.exists(dialogs.file));
    BufferedImage saved = ImageIO.read(dialogs.file.toFile());
    rightClickOn("#convergence").clickOn("#share-copy-item");
    BufferedImage copied = read(() -> Pictures.buffered(Clipboard.getSystemClipboard().getImage()));

    int width = saved.getWidth();
    int[] pixels = saved.getRGB(0, 0, width, saved.getHeight(), null, 0, width);
    assertThat(width / 2.0)
        .isCloseTo(
            read(() -> lookup("#convergence").query().getLayoutBounds().getWidth()), within(1.0));
    assertThat(pixels).as("the trace's blue").contains(0xff0969da);
    assertThat(copied.getRGB(0, 0, width, copied.getHeight(), null, 0, width)).isEqualTo(pixels);
  }
}
