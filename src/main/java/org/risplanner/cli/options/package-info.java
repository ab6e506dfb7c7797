/** What the commands share: options, output and progress. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.cli.options;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
