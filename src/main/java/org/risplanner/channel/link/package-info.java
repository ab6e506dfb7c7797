/** The forms in which a link's matrix is defined and stored, and what elements reflect. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.channel.link;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
