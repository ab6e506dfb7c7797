package org.risplanner.io.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.risplanner.io.files.FileErrors;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;

/** A file of named arrays. A failure is an {@link InputException}. */
public interface ArrayFile {
  /** Reads the headers alone. */
  List<Variable> variables();

  /** The named variables, each as one row in MATLAB's column order. */
  Map<String, ComplexMatrix> read(Set<String> names);

  /** By its first bytes, since neither a name nor a header's text can be relied on. */
  static ArrayFile of(Path file) {
    String start;
    try {
      start = start(file);
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
    if (start.startsWith("PK")) {
      return new NpzFile(file);
    }
    if (start.startsWith("\u0093NUMPY")) {
      throw new InputException(
          "The file holds one NumPy array. Save all links together with numpy.savez.");
    }
    if (Hdf5File.beginsSo(start) || start.startsWith("MATLAB 7.3")) {
      return new Hdf5File(file);
    }
    return new MatFiles(file);
  }

  /** Its first bytes, a character each. */
  static String start(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(stream.readNBytes(4200), StandardCharsets.ISO_8859_1);
    }
  }

  static InputException damaged(Throwable failure) {
    return new InputException(
        "The file is damaged: its contents do not match their own sizes. Copy it or save it again.",
        failure);
  }

  /**
   * Where the entry that is so far along in row order, as C and NumPy store it, is in column order.
   */
  static int columnOrder(int index, List<Integer> sizes) {
    int place = 0;
    int rest = index;
    for (int axis = sizes.size() - 1; axis >= 0; axis--) {
      place = place * sizes.get(axis) + rest % sizes.get(axis);
      rest /= sizes.get(axis);
    }
    return place;
  }
}
