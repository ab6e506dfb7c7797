package org.risplanner.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.risplanner.beamforming.Solution;
import org.risplanner.plan.Grid;
import org.risplanner.report.drawing.ColourMap;
import org.risplanner.report.text.SurfaceUse;
import org.risplanner.ui.controls.ColourBar;
import org.risplanner.ui.controls.ExportableView;
import org.risplanner.ui.controls.FileDrop;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.controls.PhaseImages;
import org.risplanner.ui.controls.UserAction;
import org.risplanner.ui.model.common.Texts;

/**
 * Every surface's phases, with a legend and a read-out of the cell under the pointer or the arrow
 * keys.
 */
final class PhaseMaps extends VBox {
  private final Pane board =
      new Pane() {
        @Override
        protected void layoutChildren() {
          arrange();
        }
      };
  private final List<Tile> tiles = new ArrayList<>();
  private final Label readout = Nodes.output("phase-readout", "muted");

  private final ColourBar key = new ColourBar(ColourMap.PHASE, "0°", "90°", "180°", "270°", "360°");

  /**
   * {@code given} names the source of the phases that are held, and is empty while the solver sets
   * them.
   */
  PhaseMaps(ObservableValue<String> given, Runnable choose, Consumer<Path> load, Runnable release) {
    FileDrop.install(this, load);
    Label source = Nodes.output("phase-source", "caution");
    source.textProperty().bind(given.map(name -> Texts.get("phases.given", name)));
    HBox held =
        Nodes.row(
            source,
            Nodes.spacer(),
            Nodes.styled(
                new UserAction("phases.release", Feather.REFRESH_CW, release).button(), "tight"));
    given.subscribe(name -> Nodes.show(held, !name.isEmpty()));
    getStyleClass().addAll("heatmaps", "stack");
    ExportableView.mark(this, "results.phases", this::rows);
    board.setMinSize(0, 0);
    board.setPrefSize(0, 0);
    setVgrow(board, Priority.ALWAYS);
    getChildren()
        .addAll(
            held,
            board,
            key,
            Nodes.row(
                readout,
                Nodes.spacer(),
                Nodes.styled(
                    new UserAction("phases.load", Feather.UPLOAD, choose).iconButton(), "tight")));
    rest();
  }

  void show(List<Grid> grids, Solution solution, List<SurfaceUse> uses) {
    Nodes.resize(tiles, board.getChildren(), grids.size(), () -> new Tile(tiles.size()));
    for (int l = 0; l < grids.size(); l++) {
      tiles.get(l).show(grids.get(l), solution.phases(l));
      tiles.get(l).showUse(uses.get(l));
    }
    board.requestLayout();
    Nodes.show(key, !grids.isEmpty());
    if (grids.isEmpty() || readout.getText().equals(Texts.get("phases.none"))) {
      rest();
    }
  }

  private List<List<?>> rows() {
    List<List<?>> rows = new ArrayList<>(List.of(List.of("surface", "row", "column", "degrees")));
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.phases.length; n++) {
        rows.add(
            List.of(
                tile.index + 1,
                n / tile.grid.columns() + 1,
                n % tile.grid.columns() + 1,
                Math.toDegrees(tile.phases[n])));
      }
    }
    return rows;
  }

  private void rest() {
    readout.setText(Texts.get(tiles.isEmpty() ? "phases.none" : "phases.rest"));
  }

  /** In as many columns as makes the tiles largest. */
  private void arrange() {
    int count = tiles.size();
    if (count == 0) {
      return;
    }
    double caption = tiles.get(0).caption.prefHeight(-1);
    IntToDoubleFunction height = columns -> board.getHeight() / Math.ceil((double) count / columns);
    int columns =
        IntStream.rangeClosed(1, count)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    c -> Math.min(board.getWidth() / c, height.applyAsDouble(c) - caption)))
            .orElseThrow();
    for (int l = 0; l < count; l++) {
      int row = l / columns;
      tiles
          .get(l)
          .resizeRelocate(
              board.getWidth() / columns * (l % columns),
              height.applyAsDouble(columns) * row,
              board.getWidth() / columns,
              height.applyAsDouble(columns));
    }
  }

  private final class Tile extends Pane {
    private final int index;
    private final Label caption = Nodes.styled(new Label(), "caption");
    private final ImageView picture = new ImageView();
    private final Label use = Nodes.styled(new Label(), "caption");
    private final Region frame = Nodes.styled(new Region(), "frame");
    private Grid grid = Grid.of(1, 1);
    private double[] phases = {0};
    private @Nullable Point2D pointer;

    Tile(int index) {
      this.index = index;
      frame.setId("heatmap-" + (index + 1));
      frame.setOnMouseMoved(
          event ->
              pointAt(
                  new Point2D(event.getX() / frame.getWidth(), event.getY() / frame.getHeight())));
      frame.setOnMouseExited(event -> pointAt(null));
      frame.setFocusTraversable(true);
      frame.setAccessibleText(Texts.get("item.surface", index + 1));
      frame.focusedProperty().subscribe((before, focused) -> pointAt(focused ? cell(0, 0) : null));
      frame.setOnKeyPressed(this::step);
      getChildren().addAll(caption, picture, use, frame);
    }

    /** Takes shares of the width and the height, or null for nowhere. */
    private void pointAt(@Nullable Point2D place) {
      pointer = place;
      if (place == null) {
        rest();
      }
      read();
    }

    private Point2D cell(int column, int row) {
      return new Point2D(
          (Math.floorMod(column, grid.columns()) + 0.5) / grid.columns(),
          (Math.floorMod(row, grid.usedRows()) + 0.5) / grid.usedRows());
    }

    private void step(KeyEvent event) {
      Point2D from = pointer == null ? Point2D.ZERO : pointer;
      int column = (int) (from.getX() * grid.columns());
      int row = (int) (from.getY() * grid.usedRows());
      switch (event.getCode()) {
        case LEFT -> pointAt(cell(column - 1, row));
        case RIGHT -> pointAt(cell(column + 1, row));
        case UP -> pointAt(cell(column, row - 1));
        case DOWN -> pointAt(cell(column, row + 1));
        default -> {
          return;
        }
      }
      event.consume();
    }

    void show(Grid newGrid, double[] newPhases) {
      if (picture.getImage() == null
          || !grid.equals(newGrid)
          || !Arrays.equals(phases, newPhases)) {
        grid = newGrid;
        phases = newPhases;
        picture.setImage(PhaseImages.of(grid, phases));
        requestLayout();
        read();
      }
    }

    /** The phases of an unlit surface are wherever the solver began. */
    void showUse(SurfaceUse now) {
      picture.setVisible(now != SurfaceUse.UNLIT);
      picture.setOpacity(now == SurfaceUse.UNUSED ? 0.3 : 1);
      use.setText(now.words());
    }

    private void read() {
      if (pointer == null || !picture.isVisible()) {
        return;
      }
      int column = Math.min(grid.columns() - 1, (int) (pointer.getX() * grid.columns()));
      int row = Math.min(grid.usedRows() - 1, (int) (pointer.getY() * grid.usedRows()));
      int element = row * grid.columns() + column;
      readout.setText(
          element < phases.length
              ? Texts.get(
                  "phases.cell", index + 1, row + 1, column + 1, Math.toDegrees(phases[element]))
              : Texts.get("phases.empty"));
    }

    @Override
    protected void layoutChildren() {
      double top = caption.prefHeight(-1);
      boolean roomy = getWidth() > 7.5 * top;
      caption.setText(
          roomy
              ? Texts.get("phases.caption", index + 1, grid.columns(), grid.usedRows())
              : Texts.get("item.surface", index + 1));
      double cell =
          Math.max(
              0,
              Math.min(
                  (getWidth() - 8) / grid.columns(), (getHeight() - top - 2) / grid.usedRows()));
      double width = Math.max(6, Math.floor(cell * grid.columns()));
      double height = Math.max(6, Math.floor(cell * grid.usedRows()));
      double left = Math.floor((getWidth() - width) / 2);
      caption.resizeRelocate(0, 0, getWidth(), top);
      picture.setFitWidth(width);
      picture.setFitHeight(height);
      picture.relocate(left, top);
      use.resizeRelocate(0, top, getWidth(), height);
      frame.resizeRelocate(left, top, width, height);
    }
  }
}
