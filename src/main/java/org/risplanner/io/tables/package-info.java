/** Tables as CSV or plain text. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.tables;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
