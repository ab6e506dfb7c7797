/** Figures of a plan: its floor, its maps, its mountings and its phases. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.report.figures;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
