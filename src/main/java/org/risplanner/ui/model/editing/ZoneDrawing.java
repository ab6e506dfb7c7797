package org.risplanner.ui.model.editing;

import java.util.List;
import java.util.concurrent.Executor;
import org.risplanner.analysis.zones.RoomOutline;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Edits;
import org.risplanner.plan.Item;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Zone;
import org.risplanner.ui.model.common.BackgroundJob;
import org.risplanner.ui.model.common.Texts;

/** Adds zones, each as one undo step, and selects them. */
public final class ZoneDrawing {
  private final PlanEditor editor;
  private final BackgroundJob job;

  public ZoneDrawing(PlanEditor editor, Executor uiThread) {
    this.editor = editor;
    job = new BackgroundJob(uiThread, editor.message()::set);
  }

  /** The search for a room's outline. */
  public BackgroundJob job() {
    return job;
  }

  public void add(List<Vec3> outline) {
    Item item = Item.zone(editor.plan().layout().zones().size());
    if (editor.edit(Texts.get("edit.addZone"), plan -> Edits.addZone(plan, outline))) {
      editor.select(List.of(item));
    }
  }

  /** A square of 4 m round the users, to be moved or typed into place. */
  public void addSquare() {
    Vec3 middle = editor.plan().layout().usersCentre().rounded(1);
    Vec3 half = new Vec3(2, 2, 0);
    add(Zone.rectangle(middle.minus(half).rounded(1), middle.plus(half).rounded(1)));
  }

  /** The room or the street round a point. The editor's message says if there is none. */
  public void addRoom(Vec3 point) {
    Plan plan = editor.plan();
    job.start(run -> RoomOutline.around(plan, point), this::add);
  }
}
