package io.zo.cli.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;

/**
 * Messages over two streams. Each is a letter for its kind, a 64-bit length in bytes, and then
 * UTF-8 text or doubles. Both ends are on one machine, so numbers are in its byte order.
 */
final class Pipe {
  private static final int HEADER_BYTES = 1 + Long.BYTES;

  /** What a pipe holds on Linux. */
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final OutputStream out;

  record Message(char kind, ByteBuffer body) {
    String text() {
      return UTF_8.decode(body.duplicate()).toString();
    }

    DoubleBuffer numbers() {
      return body.asDoubleBuffer();
    }
  }

  Pipe(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in, BUFFER_BYTES);
    this.out = new BufferedOutputStream(out, BUFFER_BYTES);
  }

  /** Delivers what was sent, and waits for a message; none if the other end has gone. */
  Optional<Message> receive() throws IOException {
    out.flush();
    ByteBuffer header = read(HEADER_BYTES);
    if (header.remaining() < HEADER_BYTES) {
      return Optional.empty();
    }
    char kind = (char) header.get();
    int length = Math.toIntExact(header.getLong());
    ByteBuffer body = read(length);
    return body.remaining() < length ? Optional.empty() : Optional.of(new Message(kind, body));
  }

  void send(char kind, String text) throws IOException {
    byte[] body = text.getBytes(UTF_8);
    sendHeader(kind, body.length);
    out.write(body);
  }

  /** Sends one or more rows of equal length. */
  void send(char kind, List<double[]> rows) throws IOException {
    byte[] bytes = new byte[rows.get(0).length * Double.BYTES];
    DoubleBuffer numbers = wrap(bytes).asDoubleBuffer();
    sendHeader(kind, (long) rows.size() * bytes.length);
    for (double[] row : rows) {
      numbers.put(0, row);
      out.write(bytes);
    }
  }

  private void sendHeader(char kind, long length) throws IOException {
    byte[] header = new byte[HEADER_BYTES];
    wrap(header).put((byte) kind).putLong(length);
    out.write(header);
  }

  private ByteBuffer read(int length) throws IOException {
    return wrap(in.readNBytes(length));
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
