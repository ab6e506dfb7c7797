package org.risplanner.channel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.risplanner.channel.link.LinkMatrix;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.Limits;
import org.risplanner.plan.Link;

/** The expanded and the transposed copies of some links, each made when it is first asked for. */
final class LinkCopies {
  /** The coefficients (17 MB) that may be kept twice, however small the channels are. */
  private static final long TRANSPOSE_ALLOWANCE = 1 << 20;

  private final Map<LinkMatrix, ComplexMatrix> expansions = new ConcurrentHashMap<>();
  private final Map<Link, Optional<ComplexMatrix>> transposes = new HashMap<>();
  private final Map<Link, LinkMatrix> links;
  private long transposeBudget;

  LinkCopies(Map<Link, LinkMatrix> links) {
    this.links = links;
    transposeBudget = Math.max(TRANSPOSE_ALLOWANCE, coefficients() / 3);
  }

  long coefficients() {
    return links.values().stream()
        .mapToLong(matrix -> (long) matrix.rows() * matrix.columns())
        .sum();
  }

  ComplexMatrix expanded(LinkMatrix matrix) {
    return matrix instanceof LinkMatrix.Dense
        ? matrix.expanded()
        : expansions.computeIfAbsent(
            matrix,
            compact -> {
              Limits.checkCoefficients((long) compact.rows() * compact.columns());
              return compact.expanded();
            });
  }

  /** The caller holds a lock. */
  Optional<ComplexMatrix> transposedCopy(Link link) {
    return transposes.computeIfAbsent(
        link,
        wanted -> {
          if (!(links.get(wanted) instanceof LinkMatrix.Dense matrix)
              || (long) matrix.rows() * matrix.columns() > transposeBudget) {
            return Optional.empty();
          }
          transposeBudget -= (long) matrix.rows() * matrix.columns();
          return Optional.of(matrix.expanded().transposed());
        });
  }
}
