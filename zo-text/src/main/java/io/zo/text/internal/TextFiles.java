package io.zo.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.api.InvalidInputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Reads text as editors save it, and writes it so that a crash leaves the old file or the new one.
 */
public final class TextFiles {
  /** The ending of a file that is still being written. */
  public static final String UNFINISHED = ".tmp";

  private TextFiles() {}

  /** Returns a file in UTF-8, UTF-16 or UTF-32, with plain line ends and no byte-order mark. */
  public static String read(Path file, int maxBytes) {
    return decode(bytesOf(file, maxBytes), file);
  }

  /** As {@link #read}, for a file that may also be in a Windows code page. */
  public static TypedText readTyped(Path file, int maxBytes) {
    return typed(bytesOf(file, maxBytes), file);
  }

  /** As {@link #readTyped}, for bytes that have been read. The file only names them. */
  public static TypedText typed(byte[] bytes, Path file) {
    return charsetOf(bytes).equals(UTF_8)
        ? TypedText.ofUtf8OrWestern(bytes)
        : new TypedText(decode(bytes, file), List.of());
  }

  /** Returns a file's bytes, or refuses one that is unreadable or too large. */
  public static byte[] bytesOf(Path file, int maxBytes) {
    return bytesOf(() -> Files.newInputStream(file), file, maxBytes);
  }

  /** Opens a stream. */
  public interface Source {
    /** Returns a stream for the caller to close. */
    InputStream open() throws IOException;
  }

  /** Returns all that a source gives. The file only names it. */
  public static byte[] bytesOf(Source source, Path file, int maxBytes) {
    byte[] bytes;
    try (InputStream in = source.open()) {
      bytes = in.readNBytes(maxBytes + 1);
    } catch (IOException fault) {
      throw new InvalidInputException("cannot read " + file + ": " + reason(fault), fault);
    }
    if (bytes.length > maxBytes) {
      throw new InvalidInputException(
          file + " is larger than the limit of " + (maxBytes >> 20) + " MiB");
    }
    return bytes;
  }

  /** Replaces the file in one step. */
  public static void write(Path file, String text) throws IOException {
    Path unfinished = file.resolveSibling(file.getFileName() + UNFINISHED);
    // A stream, unlike a channel, still writes on a thread that has been interrupted.
    try (FileOutputStream out = new FileOutputStream(unfinished.toFile())) {
      out.write(text.getBytes(UTF_8));
      out.getFD().sync();
    }
    Files.move(
        unfinished, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Returns why a file operation failed, in words; some exceptions give only the path. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return fault.getMessage() + " is a file";
    }
    return fault instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(fault.getMessage());
  }

  private static String decode(byte[] bytes, Path file) {
    CharsetDecoder decoder = charsetOf(bytes).newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (malformed) {
      long line = 1 + decoded.chars().filter(c -> c == '\n').count();
      throw new InvalidInputException(
          file
              + ", line "
              + line
              + ": the text is not valid "
              + decoder.charset()
              + "; save the file as UTF-8");
    }
    return decoded.replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes.length >= 4 && (bytes[0] | bytes[1]) == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (bytes.length >= 4 && (bytes[2] | bytes[3]) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    return bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)
        ? StandardCharsets.UTF_16LE
        : UTF_8;
  }
}
