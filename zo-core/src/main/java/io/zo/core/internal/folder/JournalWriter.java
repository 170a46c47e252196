package io.zo.core.internal.folder;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Appends entries, each in one write, so that a killed process loses none that it had finished. */
final class JournalWriter implements Closeable {

  /**
   * Against power loss. Syncing every entry would slow a fast simulator a thousandfold. A second is
   * a guess at what nobody minds losing.
   */
  private static final long SYNC_NANOS = 1_000_000_000;

  private final FileOutputStream out;
  private long lastSync = System.nanoTime();

  JournalWriter(Path file) throws IOException {
    out = new FileOutputStream(file.toFile(), true);
  }

  void append(Entry entry) throws IOException {
    out.write(entry.encode());
    if (entry.is(Entry.END) || System.nanoTime() - lastSync > SYNC_NANOS) {
      out.getFD().sync();
      lastSync = System.nanoTime();
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
