package io.zo.process.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An input file and the names that it holds in braces. Values are spliced into its bytes, so the
 * rest survives in whatever encoding it has.
 */
final class Template {
  /** A variable's name has at most 200 characters, of up to 4 bytes each. */
  private static final Pattern BRACES =
      Pattern.compile("(?<!\\{)(\\{++)([^{}\\r\\n]{1,800}+)(}++)");

  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
  private static final String BEFORE_VALUE = " \t\r\n=:,;([>\"'";

  private final String name;
  private final byte[] bytes;
  private final Units units;
  private final List<Mark> marks = new ArrayList<>();

  /**
   * A name in some pairs of braces, from one byte up to another.
   *
   * @param ofShell whether a dollar sign claims the braces
   * @param loneWord whether it is one word where a value would stand, and no command's argument
   */
  record Mark(
      String name, int pairs, boolean ofShell, boolean loneWord, int line, int from, int to) {
    /** As in Python's format strings, two braces stand for one. */
    boolean asksForValue() {
      return pairs % 2 == 1 && !ofShell;
    }
  }

  /** The code units of an encoding. UTF-8 and the code pages all have ASCII in single bytes. */
  @SuppressWarnings("ImmutableEnumChecker") // A charset never changes.
  private enum Units {
    BYTES(ISO_8859_1, 1, false),
    LITTLE_32(Charset.forName("UTF-32LE"), 4, true),
    BIG_32(Charset.forName("UTF-32BE"), 4, false),
    LITTLE_16(UTF_16LE, 2, true),
    BIG_16(UTF_16BE, 2, false);

    private final Charset charset;
    private final int width;
    private final boolean littleEndian;

    Units(Charset charset, int width, boolean littleEndian) {
      this.charset = charset;
      this.width = width;
      this.littleEndian = littleEndian;
    }

    /** Goes by the byte-order mark, or else by which reading finds the most ASCII. */
    static Units of(byte[] bytes) {
      return Stream.of(values())
          .filter(units -> bytes.length >= units.width && units.at(bytes, 0) == '\ufeff')
          .findFirst()
          .or(() -> Stream.of(values()).max(Comparator.comparingLong(u -> u.asciiBytes(bytes))))
          .orElseThrow();
    }

    /** Returns one character for each unit, so that an index into it gives one into the bytes. */
    String spell(byte[] bytes) {
      char[] text = new char[bytes.length / width];
      for (int i = 0; i < text.length; i++) {
        text[i] = at(bytes, i);
      }
      return new String(text);
    }

    String decode(byte[] bytes, int from, int to) {
      String text =
          new String(bytes, from * width, (to - from) * width, this == BYTES ? UTF_8 : charset);
      return text.contains("\ufffd")
          ? new String(bytes, from * width, (to - from) * width, charset)
          : text;
    }

    private char at(byte[] bytes, int index) {
      long unit = 0;
      for (int k = 0; k < width; k++) {
        unit = unit << 8 | (bytes[index * width + (littleEndian ? width - 1 - k : k)] & 0xff);
      }
      return (char) Math.min(unit, Character.MAX_VALUE);
    }

    private long asciiBytes(byte[] bytes) {
      return width * spell(bytes).chars().filter(c -> c > 0 && c < 128).count();
    }
  }

  Template(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    units = Units.of(bytes);
    String text = units.spell(bytes);
    Matcher match = BRACES.matcher(text);
    int line = 1;
    int counted = 0;
    while (match.find()) {
      for (; counted < match.start(); counted++) {
        char c = text.charAt(counted);
        line += c == '\n' || (c == '\r' && text.charAt(counted + 1) != '\n') ? 1 : 0;
      }
      int pairs = Math.min(match.group(1).length(), match.group(3).length());
      int from = match.start(2) - pairs;
      String inner = units.decode(bytes, match.start(2), match.end(2));
      boolean opens = from == 0 || BEFORE_VALUE.indexOf(text.charAt(from - 1)) >= 0;
      marks.add(
          new Mark(
              inner,
              pairs,
              pairs == 1 && text.startsWith("$", from - 1),
              opens && WORD.matcher(inner).matches(),
              line,
              from * units.width,
              (match.end(2) + pairs) * units.width));
    }
  }

  /** Returns the name of the original. */
  String name() {
    return name;
  }

  List<Mark> marks() {
    return marks;
  }

  /**
   * Returns the file for one call.
   *
   * @param values gives a placeholder's value, and nothing for any other name
   * @param reserved tells whether a name needs doubled braces to stand for itself
   */
  byte[] fill(Function<String, Optional<String>> values, Predicate<Mark> reserved) {
    ByteArrayOutputStream filled = new ByteArrayOutputStream(bytes.length);
    int done = 0;
    for (Mark mark : marks) {
      Optional<byte[]> inner = Optional.empty();
      if (mark.asksForValue()) {
        inner = values.apply(mark.name()).map(value -> value.getBytes(units.charset));
      } else if (!mark.ofShell() && reserved.test(mark)) {
        int braces = mark.pairs() * units.width;
        inner = Optional.of(Arrays.copyOfRange(bytes, mark.from() + braces, mark.to() - braces));
      }
      if (inner.isPresent()) {
        filled.write(bytes, done, mark.from() - done);
        filled.writeBytes("{".repeat(mark.pairs() / 2).getBytes(units.charset));
        filled.writeBytes(inner.get());
        filled.writeBytes("}".repeat(mark.pairs() / 2).getBytes(units.charset));
        done = mark.to();
      }
    }
    filled.write(bytes, done, bytes.length - done);
    return filled.toByteArray();
  }
}
