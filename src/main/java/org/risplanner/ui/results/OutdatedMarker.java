package org.risplanner.ui.results;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;
import org.risplanner.ui.model.results.ResultsModel;

/** Greys out a view while its result belongs to an older plan. */
final class OutdatedMarker {
  private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");

  /** A result that is replaced sooner than this is not marked, or every drag would flicker. */
  private static final Duration GRACE = Duration.millis(250);

  private OutdatedMarker() {}

  static void mark(Node view, ResultsModel results) {
    PauseTransition wait = new PauseTransition(GRACE);
    wait.setOnFinished(event -> view.pseudoClassStateChanged(OUTDATED, results.outdated().get()));
    Runnable restart =
        () -> {
          view.pseudoClassStateChanged(OUTDATED, false);
          wait.playFromStart();
        };
    results.follow(restart);
  }
}
