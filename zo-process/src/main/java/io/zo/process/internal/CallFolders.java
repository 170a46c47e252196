package io.zo.process.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The private folders of one run's calls. Each is named after its seed and point, and only a
 * warning says where they are, so what is recorded of a failure is the same for any workers.
 */
final class CallFolders {
  /** Enough to see a pattern, and few enough for large outputs. A guess. */
  static final int MOST_KEPT = 10;

  private static final String RUNNING = "running-calls";
  private static final String FAILED = "failed-calls";

  private final Remarks remarks;
  private @Nullable Path root;
  private boolean temporary;
  private boolean closed;

  CallFolders(Remarks remarks) {
    this.remarks = remarks;
  }

  /** Works in a run folder from now on, and clears what a killed run left there. */
  synchronized void keepUnder(Path runFolder) {
    root = runFolder.toAbsolutePath();
    discard(root.resolve(RUNNING));
    if (Files.isDirectory(root.resolve(FAILED))) {
      announce(root.resolve(FAILED));
    }
  }

  /** Makes an empty folder for a call. */
  synchronized Path create(double[] x, int seed) throws IOException {
    if (closed) {
      throw new IOException("the run has ended");
    }
    if (root == null) {
      root = Files.createTempDirectory("zo-");
      temporary = true;
    }
    Path running = Files.createDirectories(root.resolve(RUNNING));
    String name = "seed-" + seed + "-" + HexFormat.of().toHexDigits(Arrays.hashCode(x));
    Path folder = running.resolve(name);
    for (int twin = 2; Files.exists(folder, NOFOLLOW_LINKS); twin++) {
      folder = running.resolve(name + "-" + twin);
    }
    return Files.createDirectory(folder);
  }

  /** Keeps a failed call's folder with these notes in it, if there is room. A retry adds none. */
  void keep(Path folder, Map<String, byte[]> notes) {
    Path failed = Objects.requireNonNull(folder.getParent()).resolveSibling(FAILED);
    try {
      synchronized (this) {
        Path kept = Files.createDirectories(failed).resolve(folder.getFileName());
        if (Files.isDirectory(folder, NOFOLLOW_LINKS)
            && !Files.exists(kept, NOFOLLOW_LINKS)
            && entries(failed).size() < MOST_KEPT) {
          for (Map.Entry<String, byte[]> note : notes.entrySet()) {
            remove(folder.resolve(note.getKey()));
            Files.write(
                folder.resolve(note.getKey()), note.getValue(), StandardOpenOption.CREATE_NEW);
          }
          Files.move(folder, kept);
        }
      }
      announce(failed);
    } catch (IOException fault) {
      warnOnce("keep", folder, fault);
    }
    discard(folder);
  }

  /** Removes a folder. A call that gave its value does not fail over that. */
  void discard(Path folder) {
    try {
      remove(folder);
    } catch (IOException fault) {
      warnOnce("remove", folder, fault);
    }
  }

  /** Leaves nothing but the kept folders. */
  synchronized void close() {
    if (root != null && !closed) {
      discard(temporary && !Files.exists(root.resolve(FAILED)) ? root : root.resolve(RUNNING));
    }
    closed = true;
  }

  private void announce(Path failed) {
    if (remarks.isFirst(FAILED)) {
      remarks.warn(
          "The folders of failed calls, up to "
              + MOST_KEPT
              + ", are kept with the simulator's output in "
              + failed.normalize()
              + ".");
    }
  }

  private void warnOnce(String verb, Path folder, IOException fault) {
    if (remarks.isFirst(List.of(RUNNING, verb))) {
      remarks.warn("Could not " + verb + " " + folder + ": " + TextFiles.reason(fault) + ".");
    }
  }

  /** Removes a link, and never what it leads to. */
  private static void remove(Path path) throws IOException {
    try {
      BasicFileAttributes kind =
          Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      // Windows shows a junction as a folder that is also "other".
      if (kind.isDirectory() && !kind.isOther()) {
        var unused = path.toFile().setWritable(true);
        for (Path entry : entries(path)) {
          remove(entry);
        }
      }
      Files.delete(path);
    } catch (NoSuchFileException gone) {
      // The end of a run and a call's own thread may both be at it.
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (UncheckedIOException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
  }
}
