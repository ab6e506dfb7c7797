package org.risplanner.io.arrays;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.FillValueMessage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.risplanner.math.ComplexMatrix;
import org.risplanner.plan.InputException;

/** HDF5 as MATLAB's -v7.3, Octave's -hdf5 and h5py write it. */
public record Hdf5File(Path file) implements ArrayFile {
  private static final String SIGNATURE = "\u0089HDF\r\n";

  /** The exponent's bias in each size of float, by its bits. */
  private static final Map<Integer, Integer> IEEE_BIASES = Map.of(16, 15, 32, 127, 64, 1023);

  private static final Pattern NUMBERS = Pattern.compile("double|single|logical|u?int\\d+");

  /**
   * {@code reversed} says that its sizes are stored last first, which puts its numbers in column
   * order.
   */
  private record Stored(Variable variable, Node node, boolean reversed) {}

  /** The signature comes first, or after a header of the writer's own. */
  public static boolean beginsSo(String start) {
    return IntStream.of(0, 512, 1024, 2048, 4096)
        .anyMatch(offset -> start.startsWith(SIGNATURE, offset));
  }

  @Override
  public List<Variable> variables() {
    return scan(all -> all.stream().map(Stored::variable).toList());
  }

  @Override
  public Map<String, ComplexMatrix> read(Set<String> names) {
    return scan(
        all ->
            all.stream()
                .filter(stored -> names.contains(stored.variable().name()))
                .collect(Collectors.toMap(stored -> stored.variable().name(), Hdf5File::values)));
  }

  private <T> T scan(Function<List<Stored>, T> reading) {
    try (HdfFile hdf = new HdfFile(file)) {
      return reading.apply(
          hdf.getChildren().values().stream()
              .filter(node -> !node.getName().startsWith("#"))
              .map(Hdf5File::describe)
              .toList());
    } catch (RuntimeException | OutOfMemoryError failure) {
      throw refusal(failure);
    }
  }

  /** jHDF has no one exception for what is valid but new to it, and fails on some valid indexes. */
  private static InputException refusal(Throwable failure) {
    boolean valid =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .anyMatch(
                cause ->
                    cause instanceof UnsupportedHdfException
                        || String.valueOf(cause.getMessage())
                            .matches("(Unrecognized datatype version|A required filter).*"));
    return new InputException(
        (valid
                ? "The file uses a part of HDF5 that the planner does not read. "
                : "The file is damaged, or uses a part of HDF5 that the planner does not read. ")
            + "Save it again with numpy.savez, with MATLAB's save, or with h5py as float64 or complex128, with libver='earliest' and no compression but gzip.",
        failure);
  }

  private static Stored describe(Node node) {
    String name = node.getName();
    Attribute kind = node.isLink() ? null : node.getAttribute("MATLAB_class");
    boolean numbers = kind == null || NUMBERS.matcher(String.valueOf(kind.getData())).matches();
    if (node instanceof Group group && numbers) {
      Map<String, Node> parts = group.getChildren();
      Attribute rows = group.getAttribute("MATLAB_sparse");
      if (rows != null && parts.get("jc") instanceof Dataset starts) {
        return new Stored(
            new Variable(
                name, true, List.of((int) flatten(rows.getData())[0], (int) starts.getSize() - 1)),
            group,
            true);
      }
      if (parts.get("type") instanceof Dataset type
          && parts.get("value") instanceof Dataset value
          && String.valueOf(type.getData())
              .matches("((float )?(complex )?|u?int\\d+ )(matrix|scalar)")) {
        return array(name, value, true);
      }
    }
    if (node instanceof Dataset data && numbers && holdsNumbers(data)) {
      return data.getAttribute("MATLAB_empty") != null
              || data.getSize() == 0
              || (data.isScalar() && data.isEmpty())
          ? new Stored(new Variable(name, true, List.of(0, 0)), data, true)
          : array(name, data, kind != null);
    }
    return new Stored(new Variable(name, false, List.of()), node, false);
  }

  private static boolean holdsNumbers(Dataset data) {
    return data.getDataType() instanceof CompoundDataType compound
        ? compound.getMembers().stream()
            .map(member -> member.getName())
            .collect(Collectors.joining(" "))
            .matches("real imag|r i|re im")
        : data.getDataType() instanceof FloatingPoint || data.getDataType() instanceof FixedPoint;
  }

  private static Stored array(String name, Dataset data, boolean reversed) {
    List<Integer> sizes = new ArrayList<>(Arrays.stream(data.getDimensions()).boxed().toList());
    if (reversed) {
      Collections.reverse(sizes);
    }
    return new Stored(new Variable(name, true, sizes), data, reversed);
  }

  private static ComplexMatrix values(Stored stored) {
    Variable variable = stored.variable();
    ComplexMatrix flat = new ComplexMatrix(1, (int) variable.count());
    if (stored.node() instanceof Group sparse) {
      if (sparse.getChildren().get("data") instanceof Dataset data) {
        double[][] parts = parts(data);
        double[] rows = parts(sparse.getDatasetByPath("ir"))[0];
        double[] starts = parts(sparse.getDatasetByPath("jc"))[0];
        for (int column = 0; column < variable.size(1); column++) {
          for (int i = (int) starts[column]; i < starts[column + 1]; i++) {
            flat.set(0, column * variable.size(0) + (int) rows[i], parts[0][i], parts[1][i]);
          }
        }
      }
      return flat;
    }
    double[][] parts = parts((Dataset) stored.node());
    for (int i = 0; i < flat.columns(); i++) {
      int at = stored.reversed() ? i : ArrayFile.columnOrder(i, variable.sizes());
      flat.set(0, at, parts[0][i], parts[1][i]);
    }
    return flat;
  }

  /** The real and the imaginary parts, in the file's order. */
  private static double[][] parts(Dataset data) {
    checkType(data.getDataType());
    Object stored =
        DatasetReader.readDataset(
            data.getDataType(),
            bytes((DatasetBase) data),
            Math.toIntExact(data.getSize()),
            data.getHdfFile().getHdfBackingStorage());
    if (stored instanceof Map<?, ?> members) {
      return members.values().stream().map(Hdf5File::flatten).toArray(double[][]::new);
    }
    double[] real = flatten(stored);
    return new double[][] {real, new double[real.length]};
  }

  /** jHDF goes by a number's size alone, and would take bfloat16 for IEEE's half precision. */
  private static void checkType(DataType type) {
    int bits = 8 * type.getSize();
    if (type instanceof CompoundDataType compound) {
      compound.getMembers().forEach(member -> checkType(member.getDataType()));
    } else if (!(type instanceof FixedPoint whole && whole.getBitPrecision() == bits)
        && !(type instanceof FloatingPoint real
            && real.getBitPrecision() == bits
            && real.getExponentBias() == IEEE_BIASES.getOrDefault(bits, 0))) {
      throw new UnsupportedHdfException("an unusual type of number");
    }
  }

  /** What was never written has the dataset's fill value. */
  private static ByteBuffer bytes(DatasetBase data) {
    if (!(data instanceof ChunkedDatasetBase) && !data.isEmpty()) {
      return data.getDataBuffer();
    }
    ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(data.getSizeInBytes()));
    for (FillValueMessage fill : data.getHeader().getMessagesOfType(FillValueMessage.class)) {
      while (fill.isFillValueDefined()
          && fill.getFillValue().hasRemaining()
          && all.hasRemaining()) {
        all.put(fill.getFillValue().duplicate());
      }
    }
    if (data instanceof ChunkedDatasetBase chunked) {
      new Hdf5Chunks(chunked).copyTo(all.array());
    }
    return all.rewind();
  }

  private static double[] flatten(Object nested) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    collect(nested, numbers);
    return numbers.build().toArray();
  }

  private static void collect(Object nested, DoubleStream.Builder numbers) {
    if (nested instanceof Number number) {
      numbers.add(number.doubleValue());
    } else {
      for (int i = 0; i < Array.getLength(nested); i++) {
        collect(Array.get(nested, i), numbers);
      }
    }
  }
}
