package org.risplanner.ui.model.editing;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.risplanner.plan.LinkSet;
import org.risplanner.plan.Plan;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;

/**
 * Sets L for the slider and its box. A run of changes all start from the surfaces that it began
 * with, so that going down and up again brings back the user's own and not new ones.
 */
public final class SurfaceCountEditor {
  private final Set<List<Surface>> reached = new HashSet<>();
  private List<Surface> origin = List.of();
  private List<Integer> originIds = List.of();
  private LinkSet originLinks = LinkSet.ALL;
  private boolean held;

  public Plan set(Plan plan, int count, boolean holdTotal) {
    if (!continues(plan, holdTotal)) {
      held = holdTotal;
      origin = plan.layout().surfaces();
      originIds = plan.layout().ids().surfaces();
      originLinks = plan.links();
      reached.clear();
      reached.add(origin);
    }
    // With no surfaces, only the direct link reaches the users.
    Plan changed =
        count == 0
            ? plan.withLinks(LinkSet.ALL).withLayout(layout -> layout.withSurfaces(List.of()))
            : SiteEdits.setSurfaceCount(start(plan, holdTotal), count, holdTotal);
    reached.add(changed.layout().surfaces());
    return changed;
  }

  /** The plan that a change of L would start from. */
  public Plan start(Plan plan, boolean holdTotal) {
    if (!continues(plan, holdTotal)) {
      return plan;
    }
    Plan restored = plan.withLayout(layout -> layout.withSurfaces(origin, originIds));
    return plan.layout().surfaces().isEmpty() ? restored.withLinks(originLinks) : restored;
  }

  private boolean continues(Plan plan, boolean holdTotal) {
    return holdTotal == held && reached.contains(plan.layout().surfaces());
  }
}
