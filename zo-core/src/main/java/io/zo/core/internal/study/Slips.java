package io.zo.core.internal.study;

import java.util.Optional;
import java.util.regex.Pattern;

/** The mistakes that people make when they type TOML, and what to tell them. */
final class Slips {
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[=\\[,]\\s*+[+-]?\\d[\\d.]*+,0\\d");
  private static final Pattern BACKSLASH_IN_QUOTES = Pattern.compile("\"[^\"\\\\]*+\\\\[^\\\\]");
  private static final Pattern HASH_IN_WORD = Pattern.compile("[^\"'#]*+(?<=\\S)#");

  /** What TOML makes of a backslash before a name that begins with t, n, r, f, b or e. */
  private static final String ESCAPED = "\\t\\n\\r\\f\\x08\\x1b";

  private static final Pattern MANGLED_DRIVE =
      Pattern.compile("(?:^[a-z]|(?<![^=\\s'\"])[A-Z]):[" + ESCAPED + "]\\w");
  private static final Pattern MANGLED_RELATIVE =
      Pattern.compile("[\\w.-]++[" + ESCAPED + "][\\w.\\-" + ESCAPED + "]++");

  private static final Pattern WHOLE_NUMBERS = Pattern.compile("=\\s*+\\[([\\d\\s,+-]++)]");
  private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern LOOSE_COMMA = Pattern.compile(",\\s++[+-]?\\d");

  private static final String PATH_ADVICE =
      "A backslash between double quotes begins an escape: write a Windows path in single quotes,"
          + " as 'C:\\sims\\model.exe', or with forward slashes.";

  private Slips() {}

  /** Returns the likely cause of a line that is not TOML. */
  static Optional<String> inBrokenLine(String line) {
    if (BACKSLASH_IN_QUOTES.matcher(line.replace("\\\"", "")).find()) {
      return Optional.of(PATH_ADVICE);
    }
    if (DECIMAL_COMMA.matcher(line).find()) {
      return Optional.of(
          "A number holds a comma: write a decimal point, as in 1.5, and no thousands separator; a"
              + " list goes in brackets.");
    }
    return HASH_IN_WORD.matcher(line).lookingAt()
        ? Optional.of("Put text that holds a # in quotes, or a space before a comment.")
        : Optional.empty();
  }

  /** Finds a Windows path whose backslashes all happened to be valid escapes. */
  static Optional<String> inText(String text) {
    return MANGLED_DRIVE.matcher(text).find() || MANGLED_RELATIVE.matcher(text).matches()
        ? Optional.of(PATH_ADVICE)
        : Optional.empty();
  }

  /** Finds [1,5, 2,5], which is valid TOML for four numbers where two were meant. */
  static Optional<String> inLineOfList(String line) {
    return WHOLE_NUMBERS
        .matcher(line)
        .results()
        .map(list -> list.group(1))
        .filter(list -> TIGHT_COMMA.matcher(list).find() && LOOSE_COMMA.matcher(list).find())
        .findFirst()
        .map(
            list ->
                "The list seems to hold a decimal comma: write a decimal point, as in 1.5, or else"
                    + " put a space after every comma.");
  }
}
