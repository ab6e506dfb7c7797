package org.risplanner.channel.link;

import java.util.List;
import org.risplanner.math.ComplexMatrix;

/**
 * The links from several transmitters as one, with their antennas in that order. These give the
 * columns of a link to the users, and the rows of one to a surface.
 */
public record JointLink(List<LinkDefinition> parts, boolean toUsers) implements LinkDefinition {
  @Override
  public List<? extends GeometryCache.Recipe<?>> geometry() {
    return parts.stream()
        .<GeometryCache.Recipe<?>>flatMap(part -> part.geometry().stream())
        .toList();
  }

  @Override
  public LinkMatrix matrix(GeometryCache cache) {
    List<ComplexMatrix> blocks =
        parts.stream()
            .map(part -> part.matrix(cache).expanded())
            .map(block -> toUsers ? block.transposed() : block)
            .toList();
    ComplexMatrix joint = ComplexMatrix.stacked(blocks.get(0).columns(), blocks);
    return new LinkMatrix.Dense(toUsers ? joint.transposed() : joint);
  }
}
