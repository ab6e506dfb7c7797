package org.risplanner.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Files that are written beside their targets, and then take their places all together. If the
 * program is ended meanwhile, as by Ctrl+C, it finishes any renaming that has begun and deletes the
 * rest.
 */
final class FileChanges implements AutoCloseable {
  /** Of all changes under way. It is also the lock that keeps the program's end out of a step. */
  private static final Set<Path> TEMPORARY = new HashSet<>();

  private static boolean ending;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(FileChanges::end, "temporary-files"));
    } catch (IllegalStateException alreadyEnding) {
      ending = true;
    }
  }

  /** {@code written} is null for a target that is to be deleted. */
  private record Change(Path target, @Nullable Path written) {}

  private record Rename(Path from, Path to) {}

  private final List<Change> changes = new ArrayList<>();
  private final List<Path> temporary = new ArrayList<>();

  /** A new, empty file that {@link #commit} puts in the target's place. */
  Path replace(Path target) throws IOException {
    synchronized (TEMPORARY) {
      Path written = Files.createFile(beside(target));
      changes.add(new Change(target, written));
      return written;
    }
  }

  void delete(Path target) {
    changes.add(new Change(target, null));
  }

  private Path beside(Path target) throws IOException {
    if (ending) {
      throw new IOException("the program is ending");
    }
    Path name = target.resolveSibling(".risplanner-" + UUID.randomUUID() + ".tmp");
    temporary.add(name);
    TEMPORARY.add(name);
    return name;
  }

  /** Makes every change, or none. One file alone is replaced in one step. */
  void commit() {
    Deque<Rename> done = new ArrayDeque<>();
    synchronized (TEMPORARY) {
      for (Change change : changes) {
        try {
          if ((changes.size() > 1 || change.written() == null)
              && Files.exists(change.target(), LinkOption.NOFOLLOW_LINKS)) {
            done.push(rename(change.target(), beside(change.target())));
          }
          if (change.written() != null) {
            done.push(rename(change.written(), change.target()));
          }
        } catch (IOException failure) {
          undo(done, failure);
          throw FileErrors.unwritable(change.target(), failure);
        }
      }
    }
  }

  private void undo(Deque<Rename> done, IOException failure) {
    for (Rename step : done) {
      try {
        rename(step.to(), step.from());
      } catch (IOException again) {
        // What cannot be put back may be the only copy of an old file.
        temporary.remove(step.to());
        TEMPORARY.remove(step.to());
        failure.addSuppressed(again);
      }
    }
  }

  private static Rename rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    return new Rename(from, to);
  }

  @Override
  public void close() {
    synchronized (TEMPORARY) {
      for (Path file : temporary) {
        if (file.toFile().delete() || !Files.exists(file)) {
          TEMPORARY.remove(file);
        }
      }
    }
  }

  private static void end() {
    synchronized (TEMPORARY) {
      ending = true;
      TEMPORARY.forEach(file -> file.toFile().delete());
    }
  }
}
