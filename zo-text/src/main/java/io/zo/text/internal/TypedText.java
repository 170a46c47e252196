package io.zo.text.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The text of a file that a person saved.
 *
 * @param guessedLines the lines, from 1, with bytes that are not UTF-8 and were read as
 *     Windows-1252
 */
public record TypedText(String text, List<Integer> guessedLines) {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Other code pages, read as this one, give runs of accented letters, or stray signs. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[^\\p{ASCII}]{3}|(?<![A-Za-z])[^\\p{ASCII}]{2}(?![A-Za-z])"
              + "|[^\\p{ASCII}\u00c0-\u00ff\u0153\u00a0\u00a3\u00b0\u00b2\u00b5\u20ac\u2013\u2014\u2019]");

  static TypedText ofUtf8OrWestern(byte[] bytes) {
    List<String> lines = new ArrayList<>();
    List<Integer> guessed = new ArrayList<>();
    CharsetDecoder decoder = UTF_8.newDecoder();
    for (String raw : new String(bytes, ISO_8859_1).lines().toList()) {
      ByteBuffer in = ByteBuffer.wrap(raw.getBytes(ISO_8859_1));
      CharBuffer line = CharBuffer.allocate(raw.length());
      boolean guess = false;
      while (decoder.reset().decode(in, line, true).isError()) {
        line.put(new String(new byte[] {in.get()}, WESTERN));
        guess = true;
      }
      lines.add(line.flip().toString());
      if (guess) {
        guessed.add(lines.size());
      }
    }
    return new TypedText(String.join("\n", lines), guessed);
  }

  /** Tells whether text that was read as Windows-1252 looks as if it was written in it. */
  public static boolean looksWestern(String guessed) {
    return !NOT_WESTERN.matcher(guessed).find();
  }
}
