/** Files of named arrays: MATLAB, HDF5 and NumPy. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.risplanner.io.arrays;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
