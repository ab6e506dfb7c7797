package org.risplanner.analysis.routes;

import java.util.ArrayList;
import java.util.List;
import org.risplanner.math.Decibels;
import org.risplanner.math.Vec3;
import org.risplanner.propagation.Interaction;
import org.risplanner.propagation.PropagationPath;

/**
 * A propagation path, ready to be shown.
 *
 * @param points from the transmitter by every bounce to the receiver
 * @param gainDb between 0 dBi antennas, less what a panel at either end loses by its angle
 * @param met everything that it meets, in order
 */
public record PathReport(List<Vec3> points, double metres, double gainDb, List<Interaction> met) {

  public static PathReport of(Vec3 from, Vec3 to, PropagationPath path) {
    List<Interaction> met = path.course().interactions();
    List<Vec3> points = new ArrayList<>(List.of(from));
    met.stream()
        .filter(each -> each.kind() != Interaction.Kind.TRANSMISSION)
        .map(Interaction::point)
        .forEach(points::add);
    points.add(to);
    return new PathReport(
        List.copyOf(points), path.length(), Decibels.of(path.patternedGain()), met);
  }
}
