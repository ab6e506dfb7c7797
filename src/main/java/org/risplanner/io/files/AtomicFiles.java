package org.risplanner.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.risplanner.plan.InputException;

/** Writes files so that a failure at any moment leaves the old contents whole. */
public final class AtomicFiles {
  /** Produces a file's contents. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(OutputStream stream) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  private AtomicFiles() {}

  /** Writes UTF-8 text. */
  public static void write(Path file, String text) {
    write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes beside the file, flushes to the disk and renames. A link is followed, and permissions
   * are kept.
   *
   * @throws InputException with the file's name and the cause
   */
  public static void write(Path file, Contents contents) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : endOfLinks(file);
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException("it is a folder or a device, not a file");
      }
      if (exists && !Files.isWritable(target)) {
        throw new IOException("it is read-only");
      }
      Path scratch = target.resolveSibling(".risplanner-" + UUID.randomUUID() + ".tmp");
      try {
        fill(scratch, contents);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
        }
        Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(scratch);
      }
    } catch (IOException failure) {
      throw new InputException(
          file
              + " cannot be written: "
              + FileErrors.explain(failure)
              + ". Choose another place or name.",
          failure);
    }
  }

  /** Where a file that does not exist yet will be, if its name is a link. */
  private static Path endOfLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links lead in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void fill(Path scratch, Contents contents) throws IOException {
    try (FileChannel channel =
        FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream stream =
          new BufferedOutputStream(java.nio.channels.Channels.newOutputStream(channel));
      contents.writeTo(stream);
      stream.flush();
      channel.force(true);
    }
  }

  /** Makes a folder and those above it, if they are missing. */
  public static Path folder(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException failure) {
      String cause =
          failure instanceof FileAlreadyExistsException
              ? "a file has that name"
              : FileErrors.explain(failure);
      throw new InputException(
          "The folder " + folder + " cannot be made: " + cause + ". Choose another place or name.",
          failure);
    }
  }
}
