package org.risplanner.channel.link;

import java.util.List;

/** All that one link's matrix depends on, so that an equal recipe can reuse the matrix. */
public interface LinkDefinition {

  /** What it needs that is the same in every realization. */
  List<? extends GeometryCache.Recipe<?>> geometry();

  LinkMatrix matrix(GeometryCache cache);
}
