package org.risplanner.io.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.risplanner.io.PlanFiles;
import org.risplanner.io.files.AtomicFiles;
import org.risplanner.io.files.TextFiles;
import org.risplanner.plan.InputException;
import org.risplanner.plan.Plan;

/**
 * A copy of one window's unsaved work. Its owner holds a lock that the system frees when the
 * process dies, so a copy that can be locked is one that was left behind.
 */
public final class RecoveryFile implements AutoCloseable {
  /**
   * The locks that this process holds. Opening such a file again and closing it would free its
   * lock.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path lockFile;
  private final FileChannel lock;

  private RecoveryFile(Path lockFile, FileChannel lock) {
    this.lockFile = lockFile;
    this.lock = lock;
  }

  /** A new and empty one. */
  public static RecoveryFile in(Path folder) {
    return claim(AtomicFiles.folder(folder).resolve(UUID.randomUUID() + ".lock"))
        .orElseThrow(() -> new InputException(folder + " cannot be written."));
  }

  /** Those whose windows have died, newest first. The caller must close each. */
  public static List<RecoveryFile> abandoned(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".lock"))
          .flatMap(file -> claim(file).stream())
          .sorted(Comparator.comparingLong(each -> -each.planFile().toFile().lastModified()))
          .toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  private static Optional<RecoveryFile> claim(Path lockFile) {
    if (!HELD.add(lockFile)) {
      return Optional.empty();
    }
    try {
      FileChannel channel =
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      boolean locked = false;
      try {
        locked = channel.tryLock() != null;
      } finally {
        if (!locked) {
          channel.close();
        }
      }
      if (locked) {
        return Optional.of(new RecoveryFile(lockFile, channel));
      }
    } catch (IOException
        | OverlappingFileLockException
            unusable) { // It is passed over, like one that another window holds.
    }
    HELD.remove(lockFile);
    return Optional.empty();
  }

  private Path sibling(String ending) {
    return Path.of(lockFile.toString().replaceFirst("lock$", ending));
  }

  public Path planFile() {
    return sibling("json");
  }

  public boolean holdsWork() {
    return Files.exists(planFile());
  }

  /** The file that the work belongs to, if it had one. */
  public Optional<Path> source() {
    try {
      return Optional.of(TextFiles.read(sibling("source")))
          .filter(text -> !text.isEmpty())
          .map(Path::of);
    } catch (InputException | InvalidPathException unknown) {
      return Optional.empty();
    }
  }

  public void keep(Plan plan, @Nullable Path source) {
    if (!source().equals(Optional.ofNullable(source).map(Path::toAbsolutePath))) {
      // At no moment may one file's work be paired with another file's name.
      clear();
      AtomicFiles.write(
          sibling("source"), source == null ? "" : source.toAbsolutePath().toString());
    }
    PlanFiles.write(plan, planFile());
  }

  public void clear() {
    Stream.of(planFile(), sibling("source")).forEach(file -> file.toFile().delete());
  }

  /** Leaves any work for a later start. */
  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      HELD.remove(lockFile);
    }
    if (!holdsWork()) {
      lockFile.toFile().delete();
    }
  }
}
