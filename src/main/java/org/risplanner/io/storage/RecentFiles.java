package org.risplanner.io.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.InputException;

/** The plans last opened or saved, newest first, kept one to a line in a text file. */
public final class RecentFiles {
  private static final int MOST = 10;

  private final Path store;

  public RecentFiles(Path store) {
    this.store = store.toAbsolutePath();
  }

  /** The list in the place where this platform keeps a user's settings. */
  public static RecentFiles ofUser() {
    String home = System.getProperty("user.home");
    Path fallback =
        System.getProperty("os.name").startsWith("Mac")
            ? Path.of(home, "Library", "Application Support")
            : Path.of(home, ".config");
    Path folder =
        Stream.of("XDG_CONFIG_HOME", "APPDATA")
            .map(System::getenv)
            .filter(value -> value != null && !value.isBlank())
            .map(Path::of)
            .findFirst()
            .orElse(fallback);
    return new RecentFiles(folder.resolve("risplanner").resolve("recent.txt"));
  }

  /** Empty if the list cannot be read: it is a convenience, and must not stand in the way. */
  public List<Path> list() {
    try {
      return TextFiles.read(store)
          .lines()
          .filter(line -> !line.isBlank())
          .map(Path::of)
          .limit(MOST)
          .toList();
    } catch (InputException | InvalidPathException unreadable) {
      return List.of();
    }
  }

  /** Puts a file first, and says whether the list could be stored. */
  public boolean add(Path file) {
    String text =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
            .distinct()
            .limit(MOST)
            .map(path -> path + "\n")
            .collect(Collectors.joining());
    try {
      Files.createDirectories(store.resolveSibling(""));
      AtomicFiles.write(store, text);
      return true;
    } catch (IOException | InputException unwritable) {
      return false;
    }
  }

  /** The folder that holds the list, and the user's other settings. */
  public Path folder() {
    return store.resolveSibling("");
  }
}
