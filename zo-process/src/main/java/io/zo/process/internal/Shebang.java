package io.zo.process.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.zo.api.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks a script's first line, whose faults the system reports only as "No such file". */
final class Shebang {

  /** Linux reads no more of a script to find its interpreter. */
  private static final int LONGEST_LINE = 256;

  private static final Pattern LINE =
      Pattern.compile("#![ \\t]*+([!-~]++)((?:[ \\t\\r][^\\n]*+)?)\\n");

  private Shebang() {}

  /** Refuses a script that the system could not start. */
  static void check(Path program, String typed, Path folder) {
    Matcher line = LINE.matcher(beginning(program));
    if (File.separatorChar != '/' || !line.lookingAt()) {
      return;
    }
    // After an option, some interpreters put up with the carriage return.
    if (line.group(2).endsWith("\r") && !line.group(2).contains("-")) {
      throw new InvalidInputException(
          "the command "
              + typed
              + " has Windows line endings (CRLF), which break its #! line; save it with LF");
    }
    if (!Files.exists(folder.resolve(line.group(1)))) {
      throw new InvalidInputException(
          "the command "
              + typed
              + " names the interpreter "
              + line.group(1)
              + " in its #! line, which does not exist");
    }
  }

  private static String beginning(Path program) {
    try (InputStream bytes = Files.newInputStream(program)) {
      return new String(bytes.readNBytes(LONGEST_LINE), ISO_8859_1);
    } catch (IOException unreadable) {
      // A binary may be executable without being readable.
      return "";
    }
  }
}
