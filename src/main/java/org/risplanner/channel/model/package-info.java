/** The propagation models: how a link, and the signal at a point, follow from the geometry. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.channel.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
