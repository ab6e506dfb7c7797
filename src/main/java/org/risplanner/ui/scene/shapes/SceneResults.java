package org.risplanner.ui.scene.shapes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import org.risplanner.analysis.Evaluation;
import org.risplanner.analysis.Findings;
import org.risplanner.analysis.routes.LinkPaths;
import org.risplanner.beamforming.PathPower;
import org.risplanner.beamforming.ServiceLevel;
import org.risplanner.plan.BaseStation;
import org.risplanner.plan.Item;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Surface;
import org.risplanner.report.text.SurfaceUse;
import org.risplanner.ui.controls.PhaseImages;
import org.risplanner.ui.model.results.Senders;

/** What the scene shows of the latest result. It follows a drag, a moment behind the geometry. */
public record SceneResults(
    List<Image> images,
    List<PathPower> paths,
    List<Findings.Blocked> blocked,
    List<LinkPaths> links,
    List<SurfaceUse> uses,
    List<ServiceLevel> service,
    List<Senders> senders,
    List<Boolean> stationsOn) {
  public static final SceneResults NOTHING =
      new SceneResults(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

  private static final double NO_SIGNAL_DB = -60;

  public static SceneResults of(Evaluation evaluation) {
    List<Surface> surfaces = evaluation.plan().layout().surfaces();
    return new SceneResults(
        IntStream.range(0, surfaces.size())
            .mapToObj(
                l ->
                    PhaseImages.of(surfaces.get(l).grid(), evaluation.first().solution().phases(l)))
            .toList(),
        // Beams show shares, and a share of nothing would be drawn as a strong beam through a wall.
        IntStream.range(0, evaluation.averages().users())
                .anyMatch(k -> evaluation.averages().userSinrDb(k) > NO_SIGNAL_DB)
            ? evaluation.first().paths()
            : List.of(),
        evaluation.first().findings().blocked(),
        evaluation.plan().model().isTraced() ? evaluation.first().findings().links() : List.of(),
        SurfaceUse.of(evaluation),
        IntStream.range(0, evaluation.averages().users())
            .mapToObj(k -> evaluation.averages().serviceLevel(k, evaluation.plan().solver()))
            .toList(),
        Senders.of(evaluation),
        stationsOn(evaluation.plan().layout()));
  }

  private static List<Boolean> stationsOn(Layout layout) {
    return layout.baseStations().stream().map(BaseStation::enabled).toList();
  }

  /** Whether any stream leaves several base stations. */
  public boolean isJoint() {
    return !paths.isEmpty() && senders.stream().anyMatch(each -> !each.others().isEmpty());
  }

  /** Nothing, unless it has the same base stations, surfaces and users as this layout. */
  public SceneResults fitting(Layout layout) {
    boolean fits =
        images.size() == layout.surfaces().size()
            && stationsOn.equals(stationsOn(layout))
            && service.size() == layout.userCount()
            && paths.stream().allMatch(path -> path.userWatts().size() == layout.userCount())
            && links.stream()
                .allMatch(
                    link ->
                        link.to().kind() != Item.Kind.USER
                            || link.to().index() < layout.userCount());
    return fits ? this : NOTHING;
  }

  Optional<Image> phases(int surface) {
    return surface < images.size() && use(surface) != SurfaceUse.UNLIT
        ? Optional.of(images.get(surface))
        : Optional.empty();
  }

  SurfaceUse use(int surface) {
    return surface < uses.size() ? uses.get(surface) : SurfaceUse.CARRYING;
  }

  /** Empty before there is a result. */
  Optional<ServiceLevel> service(int user) {
    return user < service.size() ? Optional.of(service.get(user)) : Optional.empty();
  }
}
