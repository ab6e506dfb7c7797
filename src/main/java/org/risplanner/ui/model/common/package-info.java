/** What all view models share: background jobs, dialogs, text and number formats. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.model.common;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
