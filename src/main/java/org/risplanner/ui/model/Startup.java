package org.risplanner.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.ChannelFiles;
import org.risplanner.io.json.EmbeddedPlans;
import org.risplanner.io.storage.RecentFiles;
import org.risplanner.plan.Plan;

/**
 * What a window needs from the disk before its first frame, read before its thread begins.
 *
 * @param file where the plan came from, a channel file to open beside it, or null
 */
public record Startup(
    Plan plan,
    @Nullable Path file,
    boolean isChannelFile,
    boolean isReport,
    RecentFiles recent,
    boolean dark) {
  public static Startup read(Plan plan, @Nullable Path file, RecentFiles recent) {
    return new Startup(
        plan,
        file,
        file != null && ChannelFiles.isOne(file),
        file != null && EmbeddedPlans.isReport(file),
        recent,
        Files.exists(themeMarker(recent)));
  }

  /** The theme is dark for as long as it exists. */
  static Path themeMarker(RecentFiles recent) {
    return recent.folder().resolve("dark-theme");
  }
}
