package org.risplanner.io.arrays;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.FileErrors;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;

/** MATLAB's level 5 container: what it holds, and how to tell the user when a file is not one. */
public final class MatFiles implements ArrayFile {
  private static final int HEADER = 128;
  private static final String CURE =
      "Save it with save('-v7', 'FILE.mat') in MATLAB or Octave, or with scipy.io.savemat.";
  private static final Set<MatlabType> NOT_NUMBERS =
      EnumSet.of(
          MatlabType.Cell,
          MatlabType.Structure,
          MatlabType.Object,
          MatlabType.Character,
          MatlabType.Function,
          MatlabType.Opaque);

  private final Path file;

  MatFiles(Path file) {
    this.file = file;
  }

  @Override
  public List<Variable> variables() {
    checkContainer(file);
    List<Variable> variables = new ArrayList<>();
    scan(
        file,
        header -> {
          variables.add(
              new Variable(
                  header.getName(),
                  !NOT_NUMBERS.contains(header.getType()),
                  Arrays.stream(header.getDimensions()).boxed().toList()));
          return false;
        });
    return variables;
  }

  @Override
  public Map<String, ComplexMatrix> read(Set<String> names) {
    Map<String, ComplexMatrix> values = new HashMap<>();
    for (MatFile.Entry entry :
        scan(file, header -> names.contains(header.getName())).getEntries()) {
      try {
        values.put(entry.getName(), flatten((Matrix) entry.getValue()));
      } catch (RuntimeException failure) {
        throw ArrayFile.damaged(failure);
      }
    }
    return values;
  }

  private static ComplexMatrix flatten(Matrix matrix) {
    ComplexMatrix flat = new ComplexMatrix(1, matrix.getNumElements());
    if (matrix instanceof Sparse sparse) {
      sparse.forEach(
          (row, column, re, im) -> flat.set(0, column * matrix.getNumRows() + row, re, im));
    } else {
      for (int i = 0; i < flat.columns(); i++) {
        flat.set(0, i, matrix.getDouble(i), matrix.isComplex() ? matrix.getImaginaryDouble(i) : 0);
      }
    }
    return flat;
  }

  private static MatFile scan(Path file, Mat5Reader.EntryFilter filter) {
    // A stream, not a mapping, which on Windows would lock the file for as long as it lived.
    try (Source source = Sources.openStreamingFile(file.toFile())) {
      return Mat5.newReader(source)
          .setBufferAllocator(new HeapBuffers())
          .disableSubsystemProcessing()
          .setEntryFilter(filter)
          .readMat();
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      throw ArrayFile.damaged(failure);
    }
  }

  private static void checkContainer(Path file) {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      ByteBuffer header = ByteBuffer.allocate(HEADER);
      channel.read(header);
      String text = new String(header.array(), StandardCharsets.ISO_8859_1);
      if (text.startsWith("#")) {
        throw new InputException("The file is in Octave's text format. " + CURE);
      }

      if (text.startsWith("MATLAB 5") && channel.size() < HEADER) {
        throw truncated();
      }
      if (!text.endsWith("IM") && !text.endsWith("MI")) {
        throw new InputException(
            (channel.size() == 0
                    ? "The file is empty. "
                    : "The file is neither a MATLAB file of level 5 or later, nor NumPy's .npz. ")
                + CURE);
      }
      ByteBuffer tag =
          ByteBuffer.allocate(8)
              .order(text.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      while (channel.position() < channel.size()) {
        long end =
            channel.read(tag.clear()) < 8
                ? Long.MAX_VALUE
                : channel.position() + Integer.toUnsignedLong(tag.getInt(4));
        if (end > channel.size()) {
          throw truncated();
        }
        channel.position(end);
      }
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  private static InputException truncated() {
    return new InputException(
        "The file is truncated: it ends inside a variable. Copy it or save it again.");
  }

  /** Refuses numbers that would not fit the heap, twice over, or one variable of a level 5 file. */
  public static void checkRoom(double complexNumbers, double largestVariable) {
    double megabytes = 16 * complexNumbers / (1 << 20);
    if (16 * largestVariable >= Integer.MAX_VALUE) {
      throw new InputException(
          "One variable would pass the format's limit of 2 GB. Use fewer realizations.");
    }
    if (2.5 * megabytes * (1 << 20) > Runtime.getRuntime().maxMemory()) {
      throw InputException.of(
          "These %.0f MB of numbers do not fit Java's memory. Use fewer realizations, or allow more with JAVA_OPTS=-Xmx%.0fm.",
          megabytes, 3 * megabytes);
    }
  }

  public static Matrix newMatrix(boolean complex, int... sizes) {
    return Mat5.newNumerical(sizes, MatlabType.Double, false, complex, new HeapBuffers());
  }

  /** Not compressed, since channels are noise and do not shrink. */
  public static void write(Path file, Map<String, Matrix> variables) {
    MatFile contents = Mat5.newMatFile();
    variables.forEach(contents::addArray);
    AtomicFiles.write(
        file,
        stream -> {
          // Closing the sink flushes it; the stream is for its owner to close.
          try (Sink sink =
              Sinks.wrapNonSeeking(
                  new BufferedOutputStream(stream) {
                    @Override
                    public void close() throws IOException {
                      flush();
                    }
                  })) {
            Mat5.newWriter(sink).setDeflateLevel(0).writeMat(contents);
          }
        });
  }

  /** The library's own buffers lie outside the heap, and would need closing. */
  private static final class HeapBuffers implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
