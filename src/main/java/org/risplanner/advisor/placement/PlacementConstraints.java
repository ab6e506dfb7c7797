package org.risplanner.advisor.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.risplanner.advisor.text.AdviceText;
import org.risplanner.analysis.coverage.CoverageArea;
import org.risplanner.analysis.routes.FarFieldBudget;
import org.risplanner.analysis.routes.Feeds;
import org.risplanner.math.Vec3;
import org.risplanner.plan.Fixing;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Layout;
import org.risplanner.plan.Plan;
import org.risplanner.plan.Preset;
import org.risplanner.plan.Region;
import org.risplanner.plan.Rules;
import org.risplanner.plan.SiteEdits;
import org.risplanner.plan.Surface;
import org.risplanner.plan.User;
import org.risplanner.plan.Wall;
import org.risplanner.plan.WallPiece;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.TraceAccuracy;

/** Where a plan's rules let a surface be. */
public final class PlacementConstraints {

  private final Plan plan;
  private final Rules rules;
  private final FarFieldBudget budget;
  private final Feeds feeds;
  private final CoverageArea floor;
  private final Region area;
  private final Rules.Span heights;
  private final List<Wall> mountable;

  public PlacementConstraints(Plan plan) {
    this.plan = plan;
    rules = plan.attachments().rules();
    budget = new FarFieldBudget(plan, TraceAccuracy.COARSE);
    feeds = new Feeds(plan, budget);
    floor = new CoverageArea(plan);
    area = floor.area().widened(floor.isIndoors() || plan.activeWalls().isEmpty() ? 0 : 1.5);
    heights = rules.heightsFor(plan);
    mountable =
        plan.activeWalls().stream()
            .filter(Wall::mountable)
            .flatMap(wall -> WallPiece.solidParts(wall).stream())
            .toList();
  }

  public Plan plan() {
    return plan;
  }

  public FarFieldBudget budget() {
    return budget;
  }

  public Feeds feeds() {
    return feeds;
  }

  List<Wall> mountable() {
    return mountable;
  }

  /** Never {@link Fixing#AUTO}. */
  Fixing fixing(Surface surface) {
    if (rules.fixing() != Fixing.AUTO) {
      return rules.fixing();
    }
    return surface.mounting().region() != null || mountable.isEmpty()
        ? Fixing.ANYWHERE
        : Fixing.BRACKET;
  }

  public boolean turns(Surface surface) {
    return plan.model().hasWalls()
        && !surface.mounting().locked()
        && fixing(surface) != Fixing.FLAT;
  }

  public static boolean resizes(Surface surface) {
    return !surface.mounting().locked()
        && !surface.mounting().fixedSize()
        && Preset.of(surface).isEmpty();
  }

  /** Its region or the floor, cut to the mounting heights. */
  public Region box(Surface surface) {
    Region region = surface.mounting().region();
    if (region == null) {
      return new Region(area.min().withZ(heights.least()), area.max().withZ(heights.most()));
    }
    if (rules.heights() == null) {
      return region;
    }
    double low = Math.max(region.min().z(), heights.least());
    double high = Math.min(region.max().z(), heights.most());
    if (low > high) {
      throw new InputException(
          AdviceText.format(
              "A surface's region, from %.2f to %.2f m high, lies outside the mounting heights of %.2f to %.2f m. Widen one of them.",
              region.min().z(), region.max().z(), heights.least(), heights.most()));
    }
    return new Region(region.min().withZ(low), region.max().withZ(high));
  }

  double width(Surface surface) {
    return plan.widthOf(surface);
  }

  double height(Surface surface) {
    return surface.grid().rows() * plan.pitchOf(surface).vertical();
  }

  double radius(Surface surface) {
    return Math.hypot(width(surface), height(surface)) / 2;
  }

  /** The farthest that a bracket holds a panel's centre from a wall's middle plane. */
  static double reach(Wall wall) {
    return wall.thickness() / 2 + WallMount.BRACKET;
  }

  /** The least distance between two surfaces' centres. */
  double spacing(Surface a, Surface b) {
    return Math.max(
        Math.max(rules.clearance(), radius(a) + radius(b)),
        passiveFrom(budget.panel(a), budget.panel(b)));
  }

  /** The least distance from an antenna. */
  double clearance(Surface surface) {
    return Math.max(
        Math.max(rules.clearance(), radius(surface)),
        plan.model().hasWalls()
            ? 0
            : feeds.all().stream()
                .mapToDouble(feed -> passiveFrom(feed.end(), budget.panel(surface)))
                .max()
                .orElseThrow());
  }

  /** Nearer than this, the article's plane waves would give a link more power than it takes in. */
  private double passiveFrom(FarFieldBudget.End a, FarFieldBudget.End b) {
    return plan.model().hasWalls()
        ? 0
        : FreeSpace.breakEvenDistance(
            plan.radio().wavelength(), a.gain() * a.count() * b.gain() * b.count());
  }

  /** The first rule that these surfaces break, as a sentence. */
  public Optional<String> fault(List<Surface> surfaces) {
    for (int l = 0; l < surfaces.size(); l++) {
      Surface surface = surfaces.get(l);
      Optional<String> own = fault(surface);
      if (own.isPresent()) {
        return Optional.of("Surface " + (l + 1) + " " + own.get() + ".");
      }
      for (int other = 0; other < l; other++) {
        if (collide(surface, surfaces.get(other))) {
          return Optional.of(
              AdviceText.format(
                  "Surfaces %d and %d are less than %.2f m apart.",
                  other + 1, l + 1, spacing(surface, surfaces.get(other))));
        }
      }
    }
    try {
      plan.withLayout(layout -> layout.withSurfaces(surfaces));
      return Optional.empty();
    } catch (InputException tooLarge) {
      return Optional.of(String.valueOf(tooLarge.getMessage()));
    }
  }

  public boolean allows(List<Surface> surfaces) {
    return fault(surfaces).isEmpty();
  }

  public boolean collide(Surface a, Surface b) {
    return !(a.mounting().locked() && b.mounting().locked())
        && a.position().distanceTo(b.position()) < spacing(a, b);
  }

  /**
   * What is wrong with one surface's place. Unless the rules name a fixing, the user's own choice
   * of place may be on any wall or on a stand.
   */
  public Optional<String> fault(Surface surface) {
    if (surface.mounting().locked()) {
      return Optional.empty();
    }
    Vec3 at = surface.position();
    boolean free = surface.mounting().region() == null;
    Optional<Surface> chosen =
        plan.layout().surfaces().stream().filter(own -> own.position().equals(at)).findFirst();
    double least = clearance(surface);
    if (antennas(at).anyMatch(antenna -> antenna.distanceTo(at) < least)) {
      return Optional.of(AdviceText.format("is less than %.2f m from an antenna", least));
    }
    Region box = box(surface);
    if (at.z() < box.min().z() || at.z() > box.max().z()) {
      return Optional.of(
          box.size().z() == 0
              ? AdviceText.format("is not %.2f m high", box.min().z())
              : AdviceText.format(
                  "is not between %.2f and %.2f m high", box.min().z(), box.max().z()));
    }
    if (free ? chosen.isEmpty() && !(box.contains(at) && floor.holds(at)) : !box.contains(at)) {
      return Optional.of(free ? "is outside the site" : "is outside its region");
    }

    Fixing fixing = fixing(surface);
    if (fixing != Fixing.ANYWHERE
        && !(rules.fixing() == Fixing.AUTO
            && chosen.filter(own -> canStay(own, surface)).isPresent())
        && mountable.stream().noneMatch(wall -> holds(wall, surface, fixing))) {
      return Optional.of(
          mountable.stream().anyMatch(wall -> wall.height() >= at.z() + height(surface) / 2)
                  || mountable.isEmpty()
              ? "is not wholly on a mountable wall"
              : "reaches above the mountable walls");
    }
    return budget.hitsWall(surface) ? Optional.of("intersects a wall") : Optional.empty();
  }

  /** The rules that the plan itself breaks, as sentences. */
  public Optional<String> broken() {
    return brokenBy(plan);
  }

  /** The same for a plan made from this one. A budget that is not given is this plan's total. */
  public Optional<String> brokenBy(Plan changed) {
    Layout layout = changed.layout();
    int count = layout.surfaces().size();
    int most = rules.elementsFor(plan.layout());
    Rules.Span allowed = rules.count();
    List<String> sentences = new ArrayList<>();
    if (layout.totalElements() > most) {
      sentences.add(
          AdviceText.format(
              "It has %d elements, more than the budget of %d.", layout.totalElements(), most));
    }
    if (allowed != null && (count < allowed.least() || count > allowed.most())) {
      sentences.add("It has " + AdviceText.count(count, "surface") + ".");
    }
    (changed.equals(plan) ? this : new PlacementConstraints(changed))
        .fault(layout.surfaces())
        .ifPresent(sentences::add);
    return sentences.stream().reduce((before, next) -> before + " " + next);
  }

  private boolean holds(Wall wall, Surface surface, Fixing fixing) {
    WallMount mount = WallMount.of(plan, surface, wall);
    Vec3 out = surface.position().withZ(0).minus(wall.pointAt(mount.along()));
    return mount.fits()
        && (fixing == Fixing.BRACKET
            || (mount.standOff() <= 2 * SiteEdits.STAND_OFF
                && out.unit().dot(surface.mounting().normal()) > 0.999));
  }

  /** Whether a place that the user chose can be built: on any wall, or on a stand clear of all. */
  private boolean canStay(Surface chosen, Surface resized) {
    return plan.activeWalls().stream().noneMatch(wall -> WallMount.of(plan, chosen, wall).isNear())
        || plan.activeWalls().stream().anyMatch(wall -> WallMount.of(plan, resized, wall).fits());
  }

  /** Each base station that is on, each fixed user, and the nearest point of each cluster. */
  Stream<Vec3> antennas(Vec3 near) {
    Layout layout = plan.layout();
    return Stream.concat(
        Stream.concat(
            feeds.all().stream().map(feed -> feed.end().position()),
            layout.users().stream().map(User::position)),
        layout.clusters().stream()
            .map(
                cluster -> {
                  Vec3 out = near.minus(cluster.center()).withZ(0);
                  return cluster
                      .center()
                      .plus(out.unit().times(Math.min(cluster.radius(), out.length())));
                }));
  }
}
