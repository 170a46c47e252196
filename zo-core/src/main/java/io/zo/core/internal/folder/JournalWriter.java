package io.zo.core.internal.folder;

import io.zo.process.internal.Daemons;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Appends entries, each in one write, so that a killed process loses none that it had finished.
 * Against power loss a timer syncs them, as the next entry may be hours away.
 */
final class JournalWriter implements Closeable {

  /**
   * Half of the second that the manual promises; the disk has the other half. Syncing every entry
   * would slow a fast simulator a thousandfold.
   */
  private static final long SYNC_MILLIS = 500;

  private final OutputStream out;
  private final Sync sync;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("zo-journal"));
  private volatile boolean unsynced;
  private volatile @Nullable IOException syncFault;

  /** Forces what has been written to the disk. */
  interface Sync {
    void run() throws IOException;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task keeps its own fault.
  JournalWriter(OutputStream out, Sync sync) {
    this.out = out;
    this.sync = sync;
    timer.scheduleAtFixedRate(this::syncIfNeeded, SYNC_MILLIS, SYNC_MILLIS, TimeUnit.MILLISECONDS);
  }

  static JournalWriter open(Path file) throws IOException {
    FileOutputStream out = new FileOutputStream(file.toFile(), true);
    Disk.syncNameOf(file);
    return new JournalWriter(out, () -> out.getFD().sync());
  }

  /** Appends an entry, unless earlier ones have failed to reach the disk. */
  void append(Entry entry) throws IOException {
    IOException fault = syncFault;
    if (fault != null) {
      throw fault;
    }
    out.write(entry.encode());
    unsynced = true;
  }

  /** Forces the file to the disk now, and throws if that, or an earlier sync, has failed. */
  synchronized void sync() throws IOException {
    // A killed process may have left entries that were written and never synced.
    unsynced = true;
    syncIfNeeded();
    IOException fault = syncFault;
    if (fault != null) {
      throw fault;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    timer.shutdown();
    syncIfNeeded();
    out.close();
  }

  private synchronized void syncIfNeeded() {
    try {
      if (unsynced) {
        unsynced = false;
        sync.run();
      }
    } catch (IOException fault) {
      syncFault = fault;
    }
  }
}
