/**
 * Each numeric field of a plan, described once. Validation, JSON, the schema, sweeps, the inspector
 * and the report all read these descriptions.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.plan.field;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
