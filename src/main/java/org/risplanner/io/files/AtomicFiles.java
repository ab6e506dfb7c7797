package org.risplanner.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.risplanner.plan.InputException;

/** Writes files so that a failure at any moment leaves the old contents whole. */
public final class AtomicFiles {
  /** Produces a file's contents. */
  @FunctionalInterface
  public interface Contents {
    void writeTo(OutputStream stream) throws IOException;
  }

  private static final int MOST_LINKS = 40;

  /** Those of the {@link #together} that this thread is in. */
  private static final ThreadLocal<@Nullable FileChanges> CHANGES = new ThreadLocal<>();

  private AtomicFiles() {}

  /**
   * The files that this thread writes or deletes in {@code work} all change at its end, or none
   * does.
   */
  public static void together(Runnable work) {
    change(changes -> work.run());
  }

  private static void change(Consumer<FileChanges> work) {
    FileChanges outer = CHANGES.get();
    if (outer != null) {
      work.accept(outer);
      return;
    }
    try (FileChanges changes = new FileChanges()) {
      CHANGES.set(changes);
      work.accept(changes);
      changes.commit();
    } finally {
      CHANGES.remove();
    }
  }

  /** A link is deleted itself, and not what it leads to. */
  public static void delete(Path file) {
    change(changes -> changes.delete(file));
  }

  /**
   * Refuses a file that {@link #write} would. It makes one beside it to find out, and changes
   * nothing.
   */
  public static void checkFile(Path file) {
    try (FileChanges trial = new FileChanges()) {
      trial.replace(target(file));
    } catch (IOException failure) {
      throw FileErrors.unwritable(file, failure);
    }
  }

  /** The same for a folder to write files in, which need not exist yet. */
  public static void checkFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    try (FileChanges trial = new FileChanges()) {
      if (!Files.isDirectory(existing)) {
        throw new FileAlreadyExistsException(existing.toString());
      }
      trial.replace(existing.resolve("trial"));
    } catch (IOException failure) {
      throw refusal(folder, failure);
    }
  }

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
    change(
        changes -> {
          try {
            Path target = target(file);
            Path written = changes.replace(target);
            fill(written, contents);
            if (Files.exists(target)
                && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
              Files.setPosixFilePermissions(written, Files.getPosixFilePermissions(target));
            }
          } catch (IOException failure) {
            throw FileErrors.unwritable(file, failure);
          }
        });
  }

  /** The file that a name leads to, if that may be written. */
  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      Path target = endOfLinks(file);
      if (!Files.isDirectory(target.resolveSibling(""))) {
        throw new IOException("there is no such folder");
      }
      try {
        // This finds a name that the file system cannot hold.
        Files.size(target);
      } catch (NoSuchFileException free) {
        return target;
      }
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is a folder or a device, not a file");
    }
    if (!Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    return file.toRealPath();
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
    try (FileChannel channel = FileChannel.open(scratch, StandardOpenOption.WRITE)) {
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
      throw refusal(folder, failure);
    }
  }

  private static InputException refusal(Path folder, IOException failure) {
    String cause =
        failure instanceof FileAlreadyExistsException
            ? "a file has that name"
            : FileErrors.explain(failure);
    return new InputException(
        "The folder "
            + folder
            + (Files.isDirectory(folder) ? " cannot be written in: " : " cannot be made: ")
            + cause
            + ". Choose another place or name.",
        failure);
  }
}
