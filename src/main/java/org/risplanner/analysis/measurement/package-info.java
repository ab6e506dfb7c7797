/** The model beside measured path gains. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.analysis.measurement;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
