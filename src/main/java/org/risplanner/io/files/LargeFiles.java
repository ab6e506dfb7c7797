package org.risplanner.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Range;

/** Reads the files of other programs, and the entries of their archives, up to one limit. */
public final class LargeFiles {
  /** Of a file, and of an archive's entry once it is expanded. */
  public static final int MOST_MEGABYTES = 128;

  private static final int MOST_ENTRIES = 50_000;

  private interface Reading<T> {
    T from(ZipFile archive) throws IOException;
  }

  private LargeFiles() {}

  public static byte[] read(Path file) {
    try {
      FileErrors.checkSize("The file", Files.size(file), MOST_MEGABYTES);
      return bounded("The file", Files.newInputStream(file));
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  /** The first bytes, one letter each, with any zero bytes of UTF-16 left out. */
  public static String start(Path file, int bytes) {
    try (InputStream stream = Files.newInputStream(file)) {
      return new String(stream.readNBytes(bytes), StandardCharsets.ISO_8859_1).replace("\0", "");
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  /**
   * The names in a ZIP archive, without the folder that macOS adds. They are never used as paths.
   */
  public static List<String> entryNames(Path file) {
    return inArchive(
        file,
        archive -> {
          Range.counting(0, MOST_ENTRIES)
              .check("The number of files in the archive", archive.size());
          return archive.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .filter(name -> !name.startsWith("__MACOSX/"))
              .toList();
        });
  }

  /** The first entry with this file name, in any folder. */
  public static Optional<String> entryNamed(List<String> names, String fileName) {
    return names.stream()
        .filter(name -> lastPart(name).equalsIgnoreCase(lastPart(fileName)))
        .min(Comparator.comparing(name -> !fileName.endsWith(name)));
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /**
   * One of {@link #entryNames}. The size that the archive claims is checked first, and the true one
   * as it is read.
   */
  public static byte[] entry(Path file, String name) {
    return inArchive(
        file,
        archive -> {
          ZipEntry entry = archive.getEntry(name);
          if (entry == null) {
            throw new ZipException();
          }
          FileErrors.checkSize("A file in the archive", entry.getSize(), MOST_MEGABYTES);
          return bounded("A file in the archive", archive.getInputStream(entry));
        });
  }

  private static byte[] bounded(String what, InputStream opened) throws IOException {
    try (opened) {
      byte[] bytes = opened.readNBytes((MOST_MEGABYTES << 20) + 1);
      FileErrors.checkSize(what, bytes.length, MOST_MEGABYTES);
      return bytes;
    }
  }

  private static <T> T inArchive(Path file, Reading<T> reading) {
    try (ZipFile archive = open(file)) {
      return reading.from(archive);
    } catch (InputException refusal) {
      throw refusal;
    } catch (ZipException | java.io.EOFException | IllegalArgumentException damaged) {
      throw new InputException(
          "The archive is damaged, or has a password. Copy it or export it again.", damaged);
    } catch (IOException failure) {
      throw FileErrors.unreadable(failure);
    }
  }

  /** Older Windows programs do not write names in UTF-8. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
  }
}
