package org.risplanner;

import java.nio.file.Path;
import org.risplanner.io.PlanFiles;
import org.risplanner.plan.Plan;

/** Plans under the site model, as the first release wrote its examples. */
public final class ReleasedPlans {
  private ReleasedPlans() {}

  public static Plan named(String name) {
    try {
      return PlanFiles.read(
          Path.of(ReleasedPlans.class.getResource("/plans/released/" + name + ".json").toURI()));
    } catch (java.net.URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
