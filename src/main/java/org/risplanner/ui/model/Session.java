package org.risplanner.ui.model;

import java.nio.file.Path;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.RecentFiles;
import org.risplanner.plan.Plan;

/** Everything that one window works on. */
public record Session(Editor editor, Document document, Results results, Dialogs dialogs)
    implements AutoCloseable {
  /** {@code home} runs work on the thread that owns the session. */
  public static Session start(
      Plan plan, @Nullable Path file, Dialogs dialogs, RecentFiles recent, Executor home) {
    Editor editor = new Editor(plan);
    // One core is left to the window.
    Results results =
        new Results(editor, home, Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
    Document document = new Document(editor, file, dialogs, recent);
    document.onOpen(results::restart);
    return new Session(editor, document, results, dialogs);
  }

  @Override
  public void close() {
    results.close();
  }
}
