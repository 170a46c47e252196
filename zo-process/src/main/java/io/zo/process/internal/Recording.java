package io.zo.process.internal;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream that remembers the last bytes that were read from it in blocks. */
final class Recording extends FilterInputStream {
  /** A guess at more than anyone reads of a log. */
  private static final int KEPT_BYTES = 1 << 20;

  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();

  Recording(InputStream stream) {
    super(stream);
  }

  @Override
  public int read(byte[] block, int offset, int length) throws IOException {
    int count = super.read(block, offset, length);
    remember(block, offset, Math.max(0, count));
    return count;
  }

  synchronized byte[] end() {
    byte[] all = recent.toByteArray();
    return Arrays.copyOfRange(all, Math.max(0, all.length - KEPT_BYTES), all.length);
  }

  private synchronized void remember(byte[] block, int offset, int count) {
    recent.write(block, offset, count);
    if (recent.size() > 2 * KEPT_BYTES) {
      byte[] end = end();
      recent.reset();
      recent.writeBytes(end);
    }
  }
}
