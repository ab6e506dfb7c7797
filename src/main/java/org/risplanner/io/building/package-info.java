/** What every reader of buildings gives, and the plan that is made from it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.building;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
