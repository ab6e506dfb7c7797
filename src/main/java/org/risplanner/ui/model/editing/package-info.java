/** The plan being edited, with its selection and undo list. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.model.editing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
