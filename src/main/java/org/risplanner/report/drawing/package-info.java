/** Draws figures and charts for the screen, PNG, SVG and PDF. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.report.drawing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
