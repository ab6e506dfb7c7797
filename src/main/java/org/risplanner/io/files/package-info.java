/**
 * What all readers and writers share: encodings, archives, JSON, XML, safe writes and error
 * messages.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.files;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
