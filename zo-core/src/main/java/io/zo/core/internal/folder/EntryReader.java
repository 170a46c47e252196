package io.zo.core.internal.folder;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a journal's entries in order, as far as they are whole. */
final class EntryReader implements Closeable {

  /** Holds thousands of entries, so that a replay makes few system calls. A guess. */
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int position;
  private int filled;
  private long offset;

  EntryReader(Path file, long from) throws IOException {
    in = new FileInputStream(file.toFile());
    in.skipNBytes(from);
    offset = from;
  }

  /** Returns the next entry, or null at the end or at a torn or damaged line. */
  @Nullable Entry next() throws IOException {
    line.reset();
    while (position < filled || refill()) {
      int start = position;
      while (position < filled && buffer[position] != '\n') {
        position++;
      }
      line.write(buffer, start, position - start);
      if (position < filled) {
        position++;
        Entry entry = Entry.decode(line.toByteArray()).orElse(null);
        offset += entry == null ? 0 : line.size() + 1;
        return entry;
      }
    }
    return null;
  }

  /** Returns the length of the file up to the end of the last whole entry read. */
  long offset() {
    return offset;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean refill() throws IOException {
    position = 0;
    filled = Math.max(0, in.read(buffer));
    return filled > 0;
  }
}
