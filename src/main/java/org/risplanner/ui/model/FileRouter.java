package org.risplanner.ui.model;

import java.nio.file.Path;
import org.risplanner.io.exchange.FileKind;
import org.risplanner.plan.InputException;
import org.risplanner.ui.model.common.Dialogs;
import org.risplanner.ui.model.common.Texts;

/**
 * Sends a file that was chosen for import, or dropped on the window, to whatever reads its kind.
 */
public final class FileRouter {
  private final Session session;
  private final Runnable pictureLoaded;

  /**
   * {@code pictureLoaded} runs once a floor plan's picture is in the plan, whose scale is then a
   * guess.
   */
  public FileRouter(Session session, Runnable pictureLoaded) {
    this.session = session;
    this.pictureLoaded = pictureLoaded;
  }

  public void choose() {
    session
        .dialogs()
        .chooseToOpen(
            Dialogs.FileType.of(
                "file.type.import",
                "dxf",
                "dwg",
                "esx",
                "zip",
                "json",
                "osm",
                "geojson",
                "svg",
                "png",
                "jpg",
                "jpeg",
                "pdf",
                "msi",
                "pln",
                "csv"))
        .ifPresent(this::take);
  }

  public void take(Path file) {
    FileKind kind;
    try {
      kind = session.dialogs().await(() -> FileKind.of(file));
    } catch (InputException problem) {
      session.dialogs().showError(Texts.get("file.unopened"), Texts.describe(problem));
      return;
    }
    switch (kind) {
      case DRAWING, WIFI_ARCHIVE, OPEN_STREET_MAP, FOREIGN_JSON -> session.buildings().open(file);
      case PICTURE -> session.imports().loadFloorPlan(file, pictureLoaded);
      case ANTENNA_PATTERN -> session.imports().loadAntennaPattern(file);
      case SURVEY -> session.surveys().calibrate(file);
      case USERS -> session.imports().importUsers(file);
      case OTHER -> session.document().open(file);
    }
  }
}
