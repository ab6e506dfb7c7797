/** Warnings about plans that go beyond their model, or look mistaken. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.diagnostics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
