package io.zo.core.internal.folder;

import io.zo.api.InvalidInputException;
import io.zo.text.internal.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps a folder to one writer at a time. The lock dies with its process. */
public final class FolderLock implements Closeable {
  /** The name of the file that is locked. */
  public static final String FILE = "lock";

  /** On POSIX, merely closing a second handle on a locked file would release this JVM's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path realPath;
  private final RandomAccessFile file;
  private @Nullable String warning;

  /** The file system's lock on a file: null if another process holds it. */
  interface Locking {
    @Nullable FileLock tryLock(FileChannel file) throws IOException;
  }

  /** Takes the folder, or refuses one that is in use. */
  public FolderLock(Path folder) throws IOException {
    this(folder, FileChannel::tryLock);
  }

  FolderLock(Path folder, Locking locking) throws IOException {
    realPath = folder.toRealPath();
    if (!HELD.add(realPath)) {
      throw inUse(folder);
    }
    try {
      file = acquire(folder, locking);
    } catch (IOException | RuntimeException fault) {
      HELD.remove(realPath);
      throw fault;
    }
  }

  /**
   * Returns a warning if the file system has no locks, so that other processes are not kept out.
   */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  /** Tells whether a folder was refused only because another writer holds it. */
  public static boolean isInUse(InvalidInputException refusal) {
    return refusal.getCause() instanceof OverlappingFileLockException;
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      HELD.remove(realPath);
    }
  }

  private RandomAccessFile acquire(Path folder, Locking locking) throws IOException {
    RandomAccessFile opened = new RandomAccessFile(folder.resolve(FILE).toFile(), "rw");
    try {
      if (locking.tryLock(opened.getChannel()) == null) {
        throw inUse(folder);
      }
    } catch (IOException unsupported) {
      warning =
          "Could not lock "
              + folder
              + ": "
              + TextFiles.reason(unsupported)
              + ". Take care that no other run uses the folder at the same time.";
    } catch (RuntimeException fault) {
      opened.close();
      throw fault;
    }
    return opened;
  }

  private static InvalidInputException inUse(Path folder) {
    return new InvalidInputException(
        folder + " is in use by another run; wait for it to end",
        new OverlappingFileLockException());
  }
}
