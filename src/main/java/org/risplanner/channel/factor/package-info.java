/** One path between two arrays in a compact form: outer products, or interpolation. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.channel.factor;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
