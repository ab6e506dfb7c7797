package org.risplanner.ui.importing;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.risplanner.io.dxf.Sheet;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Region;
import org.risplanner.ui.controls.FigureView;
import org.risplanner.ui.controls.Nodes;
import org.risplanner.ui.model.common.Changes;
import org.risplanner.ui.model.files.BuildingImportModel;
import org.risplanner.ui.model.files.BuildingImportModel.View;

/** A drawing's sheet, on which a drag gives the crop or a length. */
final class SheetView extends StackPane {
  /** In pixels: the shortest drag, and the reach within which it takes a line's end. */
  private static final double REACH = 8;

  private final BuildingImportModel model;
  private final Node picture;
  private final Rectangle frame = Nodes.styled(new Rectangle(), "sheet-mark");
  private final Line ruler = Nodes.styled(new Line(), "sheet-mark");
  private Vec3 start = Vec3.ZERO;
  private Vec3 end = Vec3.ZERO;

  SheetView(BuildingImportModel model, ObservableValue<Boolean> dark) {
    this.model = model;
    FigureView paper = new FigureView("import-sheet", "import.reading", dark);
    picture = paper.lookup("#import-sheet");
    Pane marks = new Pane(frame, ruler);
    marks.setMouseTransparent(true);
    marks.setManaged(false);
    setMinSize(0, 0);
    setCursor(Cursor.CROSSHAIR);
    getChildren().addAll(paper, marks);
    frame.visibleProperty().bind(model.view().isEqualTo(View.CROP));
    ruler.visibleProperty().bind(model.view().isEqualTo(View.MEASURE));
    model.sheet().subscribe(sheet -> paper.show(sheet == null ? null : sheet.picture(), null));
    Changes.follow(this::reset, model.sheet(), model.view());
    picture.boundsInParentProperty().subscribe(bounds -> mark());
    setOnMousePressed(event -> drag(event, true));
    setOnMouseDragged(event -> drag(event, false));
    setOnMouseReleased(
        event -> {
          drag(event, false);
          finish();
        });
  }

  private void reset() {
    Sheet sheet = model.sheet().get();
    if (sheet != null) {
      start = sheet.crop().min();
      end = model.view().get() == View.CROP ? sheet.crop().max() : start;
      mark();
    }
  }

  private double pixelsPerUnit(Sheet sheet) {
    return picture.getBoundsInParent().getWidth() / sheet.area().size().x();
  }

  private void drag(MouseEvent event, boolean first) {
    Sheet sheet = model.sheet().get();
    if (sheet != null) {
      Bounds bounds = picture.getBoundsInParent();
      Vec3 pixels = new Vec3(event.getX() - bounds.getMinX(), bounds.getMaxY() - event.getY(), 0);
      Vec3 point =
          sheet.area().clamp(sheet.area().min().plus(pixels.times(1 / pixelsPerUnit(sheet))));
      end = ruler.isVisible() ? sheet.snapped(point, REACH / pixelsPerUnit(sheet)) : point;
      start = first ? end : start;
      mark();
    }
  }

  private void finish() {
    Sheet sheet = model.sheet().get();
    if (sheet == null) {
      return;
    }
    Region box = Region.around(List.of(start, end));
    double least = REACH / pixelsPerUnit(sheet);
    if (ruler.isVisible() && box.size().length() >= least) {
      model.drawnLength().set(box.size().length());
    } else if (frame.isVisible() && Math.min(box.size().x(), box.size().y()) >= least) {
      Region round = Sheet.rounded(box);
      model.crop(round.min(), round.max());
    } else {
      reset();
    }
  }

  private void mark() {
    Sheet sheet = model.sheet().get();
    if (sheet != null) {
      Bounds bounds = picture.getBoundsInParent();
      Vec3 from = start.minus(sheet.area().min()).times(pixelsPerUnit(sheet));
      Vec3 to = end.minus(sheet.area().min()).times(pixelsPerUnit(sheet));
      ruler.setOpacity(start.equals(end) ? 0 : 1);
      ruler.setStartX(bounds.getMinX() + from.x());
      ruler.setStartY(bounds.getMaxY() - from.y());
      ruler.setEndX(bounds.getMinX() + to.x());
      ruler.setEndY(bounds.getMaxY() - to.y());
      frame.setX(Math.min(ruler.getStartX(), ruler.getEndX()));
      frame.setY(Math.min(ruler.getStartY(), ruler.getEndY()));
      frame.setWidth(Math.abs(to.x() - from.x()));
      frame.setHeight(Math.abs(to.y() - from.y()));
    }
  }
}
