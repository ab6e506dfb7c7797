package org.risplanner.io.arrays;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.risplanner.math.ComplexMatrix;

/** NumPy's .npz: a ZIP archive of .npy arrays. Pickled objects are listed, and never read. */
record NpzFile(Path file) implements ArrayFile {
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=])(f[48]|c8|c16|[iu][1248]|b1)'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([^)]*)\\)");
  private static final int LONGEST_HEADER = 1 << 16;

  private record Header(Variable variable, String type, ByteOrder order, boolean inColumnOrder) {}

  /** Hears of an array, whose numbers come next in the stream. */
  private interface Visitor {
    void visit(Header header, DataInputStream numbers) throws IOException;
  }

  @Override
  public List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    scan((header, numbers) -> variables.add(header.variable()));
    return variables;
  }

  @Override
  public Map<String, ComplexMatrix> read(Set<String> names) {
    Map<String, ComplexMatrix> values = new HashMap<>();
    scan(
        (header, numbers) -> {
          if (names.contains(header.variable().name())) {
            values.put(header.variable().name(), values(header, numbers));
          }
        });
    return values;
  }

  private void scan(Visitor visitor) {
    try (ZipFile archive = new ZipFile(file.toFile())) {
      for (ZipEntry entry :
          archive.stream().filter(each -> each.getName().endsWith(".npy")).toList()) {
        try (DataInputStream stream =
            new DataInputStream(new BufferedInputStream(archive.getInputStream(entry)))) {
          visitor.visit(header(entry.getName().replaceFirst("\\.npy$", ""), stream), stream);
        }
      }
    } catch (IOException | RuntimeException failure) {
      throw ArrayFile.damaged(failure);
    }
  }

  private static Header header(String name, DataInputStream stream) throws IOException {
    byte[] magic = stream.readNBytes(8);
    int length =
        magic[6] == 1
            ? Short.toUnsignedInt(Short.reverseBytes(stream.readShort()))
            : Integer.reverseBytes(stream.readInt());
    String text =
        new String(stream.readNBytes(Math.min(length, LONGEST_HEADER)), StandardCharsets.UTF_8);
    Matcher type = TYPE.matcher(text);
    Matcher shape = SHAPE.matcher(text);
    if (!type.find() || !shape.find()) {
      return new Header(new Variable(name, false, List.of()), "", ByteOrder.LITTLE_ENDIAN, true);
    }
    List<Integer> sizes =
        Pattern.compile("\\d+")
            .matcher(shape.group(1))
            .results()
            .map(size -> Integer.valueOf(size.group()))
            .toList();
    return new Header(
        new Variable(name, true, sizes),
        type.group(2),
        type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        text.matches("(?s).*'fortran_order':\\s*True.*"));
  }

  private static ComplexMatrix values(Header header, DataInputStream numbers) throws IOException {
    ComplexMatrix flat = new ComplexMatrix(1, (int) header.variable().count());
    byte[] bytes = new byte[Integer.parseInt(header.type().substring(1))];
    ByteBuffer entry = ByteBuffer.wrap(bytes).order(header.order());
    for (int i = 0; i < flat.columns(); i++) {
      numbers.readFully(bytes);
      double re =
          switch (header.type()) {
            case "f8", "c16" -> entry.getDouble(0);
            case "f4", "c8" -> entry.getFloat(0);
            case "i8", "u8" -> (double) entry.getLong(0);
            case "i4" -> entry.getInt(0);
            case "u4" -> (double) Integer.toUnsignedLong(entry.getInt(0));
            case "i2" -> entry.getShort(0);
            case "u2" -> entry.getChar(0);
            case "i1" -> bytes[0];
            default -> Byte.toUnsignedInt(bytes[0]);
          };
      double im =
          switch (header.type()) {
            case "c16" -> entry.getDouble(8);
            case "c8" -> entry.getFloat(4);
            default -> 0;
          };
      int at = header.inColumnOrder() ? i : ArrayFile.columnOrder(i, header.variable().sizes());
      flat.set(0, at, re, im);
    }
    return flat;
  }
}
