package org.risplanner.propagation.tracing;

import java.util.List;
import java.util.Optional;
import org.risplanner.math.Complex;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.FreeSpace;
import org.risplanner.propagation.Interaction;
import org.risplanner.propagation.PathSet;
import org.risplanner.propagation.PropagationPath;
import org.risplanner.propagation.Terminal;
import org.risplanner.propagation.building.Obstacles;

/** The one straight path, weakened by the walls that it crosses. */
record StraightPathSolver(Obstacles obstacles, double wavelength) implements PathSolver {

  @Override
  public PathSet between(Terminal from, Terminal to) {
    Vec3 way = to.position().minus(from.position());
    Vec3 departure = way.unit();
    Vec3 arrival = departure.times(-1);
    double pattern = from.pattern(departure) * to.pattern(arrival);
    List<Obstacles.Crossing> crossings = pattern == 0 ? List.of() : obstacles.along(from, to);
    Complex field = new Complex(FreeSpace.amplitude(wavelength, way.length()), 0);
    for (Obstacles.Crossing crossing : crossings) {
      field = field.times(crossing.transmission());
    }
    PropagationPath path =
        new PropagationPath(
            way.length(),
            departure,
            arrival,
            field,
            pattern,
            new Line(from.position(), way, crossings));
    return new PathSet(path.patternedGain() > 0 ? List.of(path) : List.of(), 0, wavelength, false);
  }

  private record Line(Vec3 start, Vec3 way, List<Obstacles.Crossing> crossings)
      implements PropagationPath.Course {
    @Override
    public List<Interaction> interactions() {
      return crossings.stream()
          .map(
              crossing ->
                  new Interaction(
                      Interaction.Kind.TRANSMISSION,
                      start.plus(way.times(crossing.share())),
                      crossing.wall()))
          .toList();
    }

    @Override
    public boolean mirroredSideways() {
      return false;
    }

    @Override
    public boolean mirroredVertically() {
      return false;
    }

    @Override
    public PropagationPath.Identity identity() {
      return new PropagationPath.Identity(0, 0, way.length());
    }

    @Override
    public Optional<PropagationPath.Identity> nearestSpecular() {
      return Optional.empty();
    }
  }
}
