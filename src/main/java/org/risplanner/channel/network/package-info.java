/** A plan's equipment and users as nodes, and the links between them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.channel.network;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
