/** The commands that search for better equipment. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.cli.advice;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
