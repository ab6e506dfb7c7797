package org.risplanner.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.risplanner.plan.InputException;

/** Puts a failed read or write into words. */
public final class FileErrors {
  private FileErrors() {}

  static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason.toLowerCase(Locale.ROOT);
  }

  public static InputException unreadable(IOException failure) {
    return new InputException("The file cannot be read: " + explain(failure) + ".", failure);
  }

  /** Refuses {@code what} if it has too many bytes. */
  public static void checkSize(String what, long bytes, int mostMegabytes) {
    if (bytes > (long) mostMegabytes << 20) {
      throw InputException.of("%s is larger than the limit of %d MB.", what, mostMegabytes);
    }
  }

  /** Does some work, and puts the file's name before any complaint. */
  public static <T> T naming(Path file, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException problem) {
      throw problem.in(file.toString());
    }
  }

  static InputException unwritable(Path file, IOException failure) {
    return new InputException(
        file + " cannot be written: " + explain(failure) + ". Choose another place or name.",
        failure);
  }
}
