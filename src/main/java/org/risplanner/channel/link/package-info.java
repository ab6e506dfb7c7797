/** The channel matrix of one link under each model, and the forms in which it is stored. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.channel.link;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
