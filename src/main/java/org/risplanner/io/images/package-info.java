/** Floor plans from images and PDF files. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.images;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
