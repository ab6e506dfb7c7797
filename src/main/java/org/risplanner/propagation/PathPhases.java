package org.risplanner.propagation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.risplanner.math.Complex;
import org.risplanner.math.RandomStream;

/**
 * The random phases of some paths. Each is fixed by the realization and the path's identity, so
 * moving an end changes the geometry alone. Paths that add as fields share their phases, by just so
 * much that the mean over realizations is that of {@link PathSet#meanGain}.
 */
public final class PathPhases {

  /** {@code index} is −1 for a blocked path, which only lends its phase to the diffracted one. */
  private record Member(PropagationPath path, PropagationPath.Identity identity, int index) {}

  /** A path's factor holds the random phasor of a member, times this weight. */
  private record Share(int path, int member, Complex weight) {}

  private final int count;
  private final double wavelength;
  private final List<Long> keys = new ArrayList<>();
  private final List<Share> shares = new ArrayList<>();

  public PathPhases(List<PropagationPath> paths, double wavelength) {
    count = paths.size();
    this.wavelength = wavelength;
    List<Member> members = members(paths);
    members.sort(Comparator.comparingDouble(member -> member.identity().length()));
    int first = 0;
    for (int i = 1; i <= members.size(); i++) {
      if (i == members.size() || lag(members.get(i), members.get(i - 1)) > PathCoherence.REACH) {
        correlate(new ArrayList<>(members.subList(first, i)));
        first = i;
      }
    }
  }

  /** In a shadow, a diffracted path must keep the phase of the path that it takes over from. */
  private List<Member> members(List<PropagationPath> paths) {
    List<Member> members = new ArrayList<>();
    Set<Long> known = new HashSet<>();
    for (int i = 0; i < paths.size(); i++) {
      PropagationPath.Identity identity = paths.get(i).course().identity();
      long key = identity.key();
      while (!known.add(key)) {
        key++;
      }
      members.add(
          new Member(
              paths.get(i),
              new PropagationPath.Identity(key, identity.order(), identity.length()),
              i));
    }
    for (PropagationPath path : paths) {
      path.course()
          .nearestSpecular()
          .filter(
              specular ->
                  path.length() - specular.length() < PathCoherence.REACH * wavelength
                      && known.add(specular.key()))
          .ifPresent(specular -> members.add(new Member(path, specular, -1)));
    }
    return members;
  }

  /** In wavelengths. */
  private double lag(Member a, Member b) {
    return (a.identity().length() - b.identity().length()) / wavelength;
  }

  /**
   * By the Cholesky factor of the group's coherence, in an order that does not change as ends move.
   */
  private void correlate(List<Member> group) {
    group.sort(
        Comparator.<Member>comparingInt(member -> member.identity().order())
            .thenComparingLong(member -> member.identity().key()));
    double[][] factor = new double[group.size()][];
    for (int i = 0; i < group.size(); i++) {
      Member member = group.get(i);
      factor[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double lag = lag(member, group.get(j));
        double rest = i == j ? 1 : PathCoherence.of(member.path(), group.get(j).path(), lag);
        for (int k = 0; k < j; k++) {
          rest -= factor[i][k] * factor[j][k];
        }
        factor[i][j] =
            i == j ? Math.sqrt(Math.max(0, rest)) : factor[j][j] > 1e-4 ? rest / factor[j][j] : 0;
        if (member.index() >= 0 && Math.abs(factor[i][j]) > 1e-5) {
          shares.add(
              new Share(
                  member.index(),
                  keys.size() + j,
                  Complex.polar(factor[i][j], -2 * Math.PI * lag)));
        }
      }
    }
    group.forEach(member -> keys.add(member.identity().key()));
  }

  /** For each path, a factor of mean power one to multiply its field by. */
  public List<Complex> realization(long realizationKey) {
    List<Complex> phasors =
        keys.stream()
            .map(key -> Complex.polar(1, Math.PI * RandomStream.key(realizationKey, key) / 0x1p63))
            .toList();
    List<Complex> factors = new ArrayList<>(Collections.nCopies(count, Complex.ZERO));
    for (Share share : shares) {
      factors.set(
          share.path(),
          factors.get(share.path()).plus(share.weight().times(phasors.get(share.member()))));
    }
    return factors;
  }

  /** For each of the independent random phasors, what it adds to each path's factor. */
  public List<List<Complex>> independentParts() {
    Map<Integer, List<Complex>> parts = new TreeMap<>();
    shares.forEach(
        share ->
            parts
                .computeIfAbsent(
                    share.member(),
                    member -> new ArrayList<>(Collections.nCopies(count, Complex.ZERO)))
                .set(share.path(), share.weight()));
    return List.copyOf(parts.values());
  }
}
