package org.risplanner.io.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.risplanner.io.images.FloorPlanImages;
import org.risplanner.io.tables.ElementTables;
import org.risplanner.io.tables.ImportTables;
import org.risplanner.io.tables.MsiFile;
import org.risplanner.math.Vec3;
import org.risplanner.plan.AntennaEdits;
import org.risplanner.plan.AntennaPattern;
import org.risplanner.plan.ElementResponse;
import org.risplanner.plan.FloorPlan;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.User;
import org.risplanner.plan.field.PlanPart;

/**
 * Brings floor plans, antenna patterns, element tables and users from their files into a plan. Each
 * method reads its file at once and returns the edit, so that a plan which has changed meanwhile
 * can still take it.
 */
public final class PlanImport {
  /** A drawing's width until the user sets the scale, in metres. */
  private static final double GUESSED_WIDTH = 30;

  private PlanImport() {}

  /** Pages count from 1. A plan under the article's model switches to one with walls. */
  public static UnaryOperator<Plan> floorPlan(Path file, int page) {
    FloorPlan floorPlan = new FloorPlan(FloorPlanImages.read(file, page), Vec3.ZERO, GUESSED_WIDTH);
    return plan ->
        SiteEdits.withWallsCounted(plan).withAttachments(old -> old.withFloorPlan(floorPlan));
  }

  /** Gives the base station, a user or a cluster the pattern and the gain in an MSI file. */
  public static UnaryOperator<Plan> antennaPattern(
      Path file, Item item, Plan present, Consumer<String> notes) {
    UnreadFormats.check(file);
    AntennaPattern pattern = MsiFile.read(file, present.radio().frequencyHz(), notes);
    return plan -> {
      if (!plan.layout().contains(item)) {
        throw new InputException("The plan has no user " + (item.index() + 1) + ".");
      }
      return SiteEdits.withWallsCounted(plan)
          .withLayout(layout -> AntennaEdits.change(layout, item, old -> old.withPattern(pattern)));
    };
  }

  /**
   * Adds to the fixed users. Those without a height get the mean height of the users of {@code
   * present}.
   */
  public static UnaryOperator<Plan> users(Path file, Plan present, Consumer<String> warnings) {
    List<User> users =
        ImportTables.readUsers(file, present.layout().usersCentre().rounded(2).z(), warnings);
    return plan ->
        plan.withLayout(
            layout ->
                layout.withUsers(Stream.concat(layout.users().stream(), users.stream()).toList()));
  }

  /**
   * Gives a surface the states in one table, or in one Touchstone file each. They bring their own
   * loss, so the panel's is set to 0 dB.
   */
  public static UnaryOperator<Plan> elementTable(
      List<Path> files, int surface, Plan present, Consumer<String> warnings) {
    ElementResponse table = ElementTables.read(files, present.radio(), warnings);
    return plan -> {
      if (surface < 0 || surface >= plan.layout().surfaces().size()) {
        throw new InputException("The plan has no surface " + (surface + 1) + ".");
      }
      return PlanPart.surface(surface)
          .change(plan, old -> old.withHardware(old.hardware().withLossDb(0).withElement(table)));
    };
  }
}
