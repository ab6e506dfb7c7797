/** Opening, saving, importing and exporting. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.ui.model.files;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
