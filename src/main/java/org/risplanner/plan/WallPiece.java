package org.risplanner.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.risplanner.math.Vec3;

/**
 * A rectangle of a wall that is of one kind throughout.
 *
 * @param bottom the height of its lower side, in metres
 * @param opening null for the wall itself
 */
@API(status = API.Status.INTERNAL)
public record WallPiece(
    Wall wall, Vec3 from, Vec3 to, double bottom, double top, @Nullable Opening opening) {
  /** Anything narrower or lower than this, in metres, is left to its neighbour. */
  private static final double LEAST = 2e-3;

  /**
   * The wall cut at its openings' sides, from its first end on. Each column is listed from the
   * floor up.
   */
  public static List<List<WallPiece>> columns(Wall wall) {
    List<List<WallPiece>> columns = new ArrayList<>();
    Vec3 done = wall.from();
    for (Opening opening : wall.openings()) {
      if (opening.sill() > wall.height() - LEAST || opening.width() < 2 * LEAST) {
        continue;
      }
      if (opening.offset() - wall.offsetOf(done) > LEAST) {
        Vec3 start = wall.pointAt(opening.offset());
        columns.add(List.of(new WallPiece(wall, done, start, 0, wall.height(), null)));
        done = start;
      }
      Vec3 end = wall.length() - opening.end() > LEAST ? wall.pointAt(opening.end()) : wall.to();
      double top = Math.min(opening.top(), wall.height());
      columns.add(
          Stream.of(
                  new WallPiece(wall, done, end, 0, opening.sill(), null),
                  new WallPiece(wall, done, end, opening.sill(), top, opening),
                  new WallPiece(wall, done, end, top, wall.height(), null))
              .filter(piece -> piece.top > piece.bottom)
              .toList());
      done = end;
    }
    if (!done.equals(wall.to())) {
      columns.add(List.of(new WallPiece(wall, done, wall.to(), 0, wall.height(), null)));
    }
    return columns;
  }

  /** What a floor plan shows: in each column the opening, if it has one. */
  public static List<WallPiece> inPlanView(Wall wall) {
    return columns(wall).stream()
        .map(
            column ->
                column.stream()
                    .filter(piece -> piece.opening != null)
                    .findFirst()
                    .orElse(column.get(0)))
        .toList();
  }

  /** The stretches of a wall that have no opening. */
  public static List<Wall> solidParts(Wall wall) {
    return wall.openings().isEmpty()
        ? List.of(wall)
        : inPlanView(wall).stream()
            .filter(piece -> piece.opening == null)
            .map(WallPiece::asWall)
            .toList();
  }

  /** Whether there is nothing in it. */
  public boolean isOpen() {
    return opening != null && opening.open();
  }

  /** A plain wall of its material, from the floor up to its top. */
  public Wall asWall() {
    double height = Math.max(Limits.WALL_SIZE.min(), top);
    return opening == null
        ? new Wall(
            from,
            to,
            height,
            wall.radioMaterial(),
            wall.thickness(),
            wall.lossDb(),
            wall.mountable())
        : new Wall(
            from,
            to,
            height,
            opening.material(),
            opening.thickness(),
            OptionalDouble.empty(),
            false);
  }
}
