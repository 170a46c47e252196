package io.zo.process.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Drains one stream of a process line by line, in bounded memory, and remembers how it ended. */
final class OutputReader {

  /**
   * No reply is longer; the rest of a line is counted and dropped. A thousand outputs in JSON fit,
   * with names of 30 characters.
   */
  private static final int KEPT_BYTES = 65_536;

  /**
   * A longer line on standard output is taken for a program that has gone wrong. The figure is a
   * guess.
   */
  static final int MAX_LINE_BYTES = 16 << 20;

  /** The last lines that an error quotes: a guess at what shows a stack trace's cause. */
  private static final int TAIL_LINES = 5;

  /**
   * A line of ASCII in UTF-16 of either byte order, as PowerShell writes, cut at a newline's byte.
   */
  private static final Pattern UTF_16 =
      Pattern.compile(
          "\\x00?(?:\\xff\\xfe|\\xfe\\xff)?(\\x00?(?:[^\\x00]\\x00)*+|(?:\\x00[^\\x00])++)");

  /** The size of the JDK's own stream buffers. */
  private static final int CHUNK_BYTES = 8_192;

  private final Deque<String> tail = new ArrayDeque<>();
  private final Thread thread;
  private volatile boolean overlong;

  /** Starts reading. Lines that are cut short or blank are not passed on. */
  OutputReader(InputStream stream, Consumer<String> lines, Runnable atEnd) {
    thread =
        Daemons.start(
            "zo-output",
            () -> {
              read(stream, lines);
              atEnd.run();
            });
  }

  /** Waits for the stream to end, and tells whether it has. */
  boolean awaitEnd(long millis) throws InterruptedException {
    thread.join(millis);
    return !thread.isAlive();
  }

  boolean hasOverlongLine() {
    return overlong;
  }

  /** Returns the last few lines under a heading, or nothing if there were none. */
  synchronized String tail(String heading) {
    return tail.isEmpty()
        ? ""
        : tail.stream()
            .map(Reply::show)
            .collect(Collectors.joining("\n    ", "\n  " + heading + "\n    ", ""));
  }

  private void read(InputStream stream, Consumer<String> lines) {
    byte[] chunk = new byte[CHUNK_BYTES];
    byte[] line = new byte[KEPT_BYTES];
    long length = 0;
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        for (int i = 0; i < count; i++) {
          if (chunk[i] == '\n' || chunk[i] == '\r') {
            finish(line, length, lines);
            length = 0;
          } else if (length++ < KEPT_BYTES) {
            line[(int) length - 1] = chunk[i];
          }
        }
        if (length > MAX_LINE_BYTES) {
          overlong = true;
        }
      }
      finish(line, length, lines);
    } catch (IOException closed) {
      // The process was ended, and whoever ended it reports why.
    }
  }

  private void finish(byte[] bytes, long length, Consumer<String> lines) {
    if (length > MAX_LINE_BYTES) {
      overlong = true;
    }
    String line = decode(bytes, (int) Math.min(length, KEPT_BYTES));
    if (!line.isBlank()) {
      remember(line);
      if (length <= KEPT_BYTES) {
        lines.accept(line);
      }
    }
  }

  private static String decode(byte[] bytes, int length) {
    Matcher wide = UTF_16.matcher(new String(bytes, 0, length, ISO_8859_1));
    return wide.matches() ? wide.group(1).replace("\0", "") : new String(bytes, 0, length, UTF_8);
  }

  private synchronized void remember(String line) {
    if (tail.size() == TAIL_LINES) {
      tail.removeFirst();
    }
    tail.addLast(line);
  }
}
