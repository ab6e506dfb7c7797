package org.risplanner.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.risplanner.math.Vec3;

/** The built-in buildings and streets. None is a real place. */
final class SiteExamples {
  private static final double USER_HEIGHT = 1.2;
  private static final double PANEL_HEIGHT = 2.2;

  private SiteExamples() {}

  static Plan empty() {
    Layout layout = served(station(2, 2, 2.4, 0, 8, 24), List.of(), List.of(), user(12, 8));
    return practical(site("New site", 28, 100, layout).withEnvironment(room -> room.indoors(3)));
  }

  /** What a panel on sale can do: one setting, across the band, at practical rates. */
  static Plan practical(Plan plan) {
    return plan.withRadio(radio -> radio.withSubcarriers(16))
        .withSolver(
            solver -> solver.withControl(Control.FIXED).withThroughput(Throughput.PRACTICAL));
  }

  static Plan corner() {
    List<Wall> walls = chain(Material.CONCRETE, 3, 0, 0, 16, 0, 16, 16, 13, 16, 13, 3, 0, 3, 0, 0);
    List<Surface> panels = List.of(panel(15.5, 0.5, PANEL_HEIGHT, 135, 24));
    Layout layout =
        served(station(1, 1.5, 2.4, 0, 8, 24), panels, walls, roaming(14.5, 11, USER_HEIGHT, 1.2));
    return site("L-shaped corridor", 28, 100, layout)
        .withEnvironment(room -> room.indoors(3))
        .withAttachments(
            noted(
                "Some signal gets round one corner by reflection. A surface in the corner raises the rate: about fourfold at Shannon's limit if its phases follow the fading, and less with one fixed setting."));
  }

  static Plan zigzag() {
    List<Wall> walls =
        chain(
            Material.CONCRETE,
            3,
            0,
            0,
            14,
            0,
            14,
            14,
            30,
            14,
            30,
            16.4,
            11.6,
            16.4,
            11.6,
            2.4,
            0,
            2.4,
            0,
            0);
    List<Surface> panels =
        List.of(panel(13.5, 0.5, PANEL_HEIGHT, 135, 32), panel(12.1, 15.9, PANEL_HEIGHT, -45, 32));
    Layout layout = served(station(1, 1.2, 2.4, 0, 8, 30), panels, walls, user(26, 15));
    return site("Z-shaped corridor", 28, 100, layout)
        .withEnvironment(room -> room.indoors(3))
        .withAttachments(
            noted(
                "At 28 GHz almost nothing gets round two concrete corners, and no place sees both ends. Two surfaces together reach the user, and neither does alone."));
  }

  static Plan office() {
    List<Wall> walls =
        new ArrayList<>(chain(Material.CONCRETE, 3, 0, 0, 24, 0, 24, 14, 0, 14, 0, 0));
    walls.addAll(chain(Material.CONCRETE, 3, 9, 4, 15, 4, 15, 10, 9, 10, 9, 4));
    for (double[] run :
        new double[][] {
          {0, 10, 3, 10}, {4, 10, 5, 10, 5, 14}, {24, 4, 21.5, 4}, {20.5, 4, 19.5, 4, 19.5, 0}
        }) {
      walls.addAll(chain(Material.GLASS, 3, run));
    }
    for (double[] run :
        new double[][] {
          {0, 3.5, 2.5, 3.5},
          {3.5, 3.5, 4.5, 3.5, 4.5, 0},
          {24, 10.5, 22, 10.5},
          {21, 10.5, 20, 10.5, 20, 14}
        }) {
      walls.addAll(chain(Material.PLASTERBOARD, 3, run));
    }
    List<Surface> panels =
        List.of(panel(12, 13.87, PANEL_HEIGHT, -90, 24), panel(12, 0.13, PANEL_HEIGHT, 90, 24));
    BaseStation station = station(3, 7, 2.5, 0, 8, 24);
    Layout layout = served(station, panels, walls, user(19, 9), user(18, 5.2), user(6.5, 2));
    return site("Office, where surfaces hardly help", 28, 100, layout)
        .withEnvironment(room -> room.indoors(3))
        .withAttachments(
            noted(
                "Reflections from the outer walls already reach behind the core. The surfaces add under a tenth to the sum rate."))
        .withAttachments(
            attachments ->
                attachments.withFloorPlan(new FloorPlan(officeDrawing(), new Vec3(-1, -1, 0), 26)));
  }

  static Plan warehouse() {
    List<Wall> walls =
        new ArrayList<>(chain(Material.CONCRETE, 7, 0, 0, 36, 0, 36, 24, 0, 24, 0, 0));
    for (double x = 8; x < 32; x += 5) {
      chain(Material.METAL, 7, x, 6, x + 1.2, 6, x + 1.2, 21, x, 21, x, 6)
          .forEach(rack -> walls.add(rack.withMountable(false)));
    }
    List<Surface> panels = List.of(panel(16.1, 0.04, 3, 90, 16), panel(26.1, 0.04, 3, 90, 16));
    Layout layout =
        served(
            station(2, 4.5, 4, 0, 4, 20),
            panels,
            walls,
            roaming(16.1, 15, USER_HEIGHT, 1.5),
            roaming(26.1, 15, USER_HEIGHT, 1.5));
    return site("Warehouse", 5.5, 40, layout)
        .withEnvironment(hall -> hall.indoors(7).withClutterDbPerMetre(0.3))
        .withAttachments(
            noted(
                "Metal racks up to the roof guide much of the signal into the aisles. With one fixed setting the surfaces add little. With phases that follow the fading they would add about a fifth at Shannon's limit."));
  }

  static Plan street() {
    List<Wall> walls =
        new ArrayList<>(chain(Material.CONCRETE, 12, 0, 14, 46, 14, 46, 60, 0, 60, 0, 14));
    walls.addAll(chain(Material.CONCRETE, 12, 0, 0, 60, 0, 60, 60));
    walls.addAll(chain(Material.CONCRETE, 12, 30, 14, 30, 60));
    walls.addAll(chain(Material.CONCRETE, 12, 0, 30, 46, 30));
    List<Surface> panels = List.of(Preset.OPEN_RIS.applyTo(panel(57.5, 2.5, 5, 135, 1)));
    Layout layout = served(station(6, 7, 6, 0, 8, 30), panels, walls, roaming(52, 42, 1.5, 4));
    return site("Street corner", 3.58, 20, layout)
        .withEnvironment(Environment::outdoors)
        .withAttachments(
            noted(
                "The house fronts carry the signal round the corner, and a panel of this size adds little."));
  }

  /** How the OpenRIS project measured its panel: at the origin, facing +y, between 17 dBi horns. */
  static Plan testRange() {
    List<Surface> panels = List.of(Preset.OPEN_RIS.applyTo(panel(0, 0, 0, 90, 1)));
    Layout layout =
        served(
            station(0, 8.3, 0, -90, 1, 0).withGainDbi(17),
            panels,
            List.of(),
            User.at(new Vec3(6, 6, 0)).withGainDbi(17));
    return site("OpenRIS test range", 3.58, 20, layout)
        .withModel(Model.SITE)
        .withLinks(LinkSet.CHAIN);
  }

  /** With no diffuse scattering, and with a noise figure of 7 dB. */
  private static Plan site(String name, double gigahertz, double megahertz, Layout layout) {
    return Plan.of(name, Model.MULTIPATH, layout)
        .withRadio(
            radio ->
                radio
                    .withFrequencyHz(Math.rint(gigahertz * 1e9))
                    .withRicianFactor(Double.POSITIVE_INFINITY)
                    .withBandwidthHz(megahertz * 1e6));
  }

  private static UnaryOperator<Attachments> noted(String notes) {
    return old -> old.withCover(new Cover("", "", notes, Cover.BLANK.paper()));
  }

  private static BaseStation station(
      double x, double y, double z, double azimuth, int antennas, double powerDbm) {
    return new BaseStation(new Vec3(x, y, z), antennas, powerDbm, Radio.DIPOLE_DBI, azimuth);
  }

  private static Surface panel(double x, double y, double z, double azimuth, int side) {
    return new Surface(
        new Vec3(x, y, z), Grid.of(side, side), Hardware.IDEAL, Mounting.FREE.turned(azimuth, 0));
  }

  private static User user(double x, double y) {
    return User.at(new Vec3(x, y, USER_HEIGHT));
  }

  /** Walls from point to point, given as x and y in turn. */
  private static List<Wall> chain(Material material, double height, double... xy) {
    IntFunction<Vec3> point = i -> new Vec3(xy[2 * i], xy[2 * i + 1], 0);
    return IntStream.range(1, xy.length / 2)
        .mapToObj(i -> Wall.of(point.apply(i - 1), point.apply(i), material).withHeight(height))
        .toList();
  }

  private static Picture officeDrawing() {
    try (InputStream stream =
        Objects.requireNonNull(SiteExamples.class.getResourceAsStream("office.png"))) {
      byte[] png = stream.readAllBytes();
      // A PNG's first chunk gives its size.
      return new Picture(png, ByteBuffer.wrap(png).getInt(16), ByteBuffer.wrap(png).getInt(20));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Layout served(
      BaseStation station, List<Surface> surfaces, List<Wall> walls, User... users) {
    return new Layout(station, surfaces, List.of(users), List.of(), walls);
  }

  private static Layout served(
      BaseStation station, List<Surface> surfaces, List<Wall> walls, Cluster... clusters) {
    return new Layout(station, surfaces, List.of(), List.of(clusters), walls);
  }

  /** One user, somewhere in a disc. */
  private static Cluster roaming(double x, double y, double z, double radius) {
    return Cluster.DEFAULT.withCenter(new Vec3(x, y, z)).withRadius(radius).withUsers(1);
  }

  /** The Z-shaped corridor as a buyer would plan it. */
  static Plan clinic() {
    Requirement rate = Requirement.ofRate(100);
    List<Zone> zones =
        List.of(
            Zone.of(
                    "Ward corridor",
                    Zone.rectangle(new Vec3(14, 14, 0), new Vec3(30, 16.4, 0)),
                    rate)
                .withUsers(0),
            Zone.of("Entrance", Zone.rectangle(Vec3.ZERO, new Vec3(11.6, 2.4, 0)), rate)
                .withUsers(0));
    return practical(zigzag())
        .withName("Clinic with a ward round two corners")
        .withSolver(solver -> solver.withObjective(Objective.COVERAGE))
        .withBaseStation(station -> station.withGainDbi(8))
        .withLayout(
            layout ->
                layout
                    .withUsers(List.of(user(26, 15), user(9, 1.9), user(5, 0.5)))
                    .withZones(zones)
                    .withEachSurface(
                        surface ->
                            surface.withHardware(surface.hardware().withLossDb(2).withBits(2))))
        .withAttachments(
            noted(
                "At 28 GHz almost nothing gets round two concrete corners, and no place sees both ends. Two 2-bit panels that lose 2 dB each light the ward corridor with one fixed setting. Neither does alone."));
  }

  /** A side wing halfway between two access points on one channel. */
  static Plan twoCells() {
    List<Wall> walls =
        new ArrayList<>(chain(Material.CONCRETE, 3, 0, 2.4, 0, 0, 36, 0, 36, 2.4, 19.2, 2.4));
    walls.addAll(chain(Material.CONCRETE, 3, 19.2, 2.4, 19.2, 16, 16.8, 16, 16.8, 2.4, 0, 2.4));
    Surface panel =
        panel(18.4, 0.55, 1.9, 135, 1)
            .withGrid(Grid.of(40, 32))
            .withHardware(Hardware.IDEAL.withLossDb(2).withBits(2));
    BaseStation west = station(8, 1.2, 2.4, 0, 4, 17).withName("West");
    Layout layout =
        served(west, List.of(panel), walls, user(4, 1.2), user(31, 1.2))
            .withBaseStations(List.of(west, station(28, 1.2, 2.4, 0, 4, 17).withName("East")))
            .withZones(
                List.of(
                    Zone.of(
                        "Side wing",
                        Zone.rectangle(new Vec3(16.9, 7, 0), new Vec3(19.1, 15.7, 0)),
                        Requirement.ofRate(50))));
    return site("Two cells that meet at a side wing", 5.18, 20, layout)
        .withRadio(radio -> radio.withSubcarriers(4).withUserPowerDbm(15))
        .withSolver(
            solver ->
                solver
                    .withControl(Control.FIXED)
                    .withObjective(Objective.COVERAGE)
                    .withThroughput(Throughput.WIFI))
        .withEnvironment(room -> room.indoors(3).withClutterDbPerMetre(0.2))
        .withAttachments(
            noted(
                "Both access points reach the side wing equally well, on one channel, so no amount of power makes it pass. The panel faces West and turns its back on East. It lifts one cell's signal there by far more than the other's."));
  }
}
