package io.zo.process.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The ways in which a line that is no plain number may still be meant as the answer. */
enum NearMiss {
  OVERFLOW("\\*{2,}+", "may be a number too wide for its Fortran format"),
  NO_VALUE("(?i)none|null|nil|nothing|undefined|missing|n/a|#[\\w/]++[!?]?", "is a missing value"),
  GROUPED_DIGITS(
      "[+-]?+\\d{1,3}+(?:(?:[,'_\\u202f]\\d{3})++\\.\\d++|(?:[,.'_\\u202f]\\d{3}){2,}+"
          + "|(?:[. '\\u202f]\\d{3})++,\\d++)",
      "has a thousands separator; print numbers without one, as in the C locale"),
  COMMA_OF_EITHER_KIND(
      "[+-]?+[1-9]\\d{0,2}+,\\d{3}",
      "has a decimal comma or a thousands separator; print numbers as in the C locale"),
  DECIMAL_COMMA(
      "[+-]?+\\d*+,\\d++(?:[eE][+-]?+\\d++)?+",
      "has a decimal comma; print numbers with a point, as in the C locale"),
  COMPLEX("\\(?[-+.\\deE ]*\\d(?:[ij]|im)\\)?", "is a complex number; print a real one"),
  CONTROL_CHARACTERS(
      "(?=.*\\d).*[\\p{Cc}\\ufffd&&[^\\t]].*",
      "holds bytes that are not text; print ASCII or UTF-8"),
  SEVERAL_NUMBERS(
      "[-+.]*+\\d[-+.\\deEdD]*+[\\s,;]++[-+.]*+\\d[-+.\\deEdD\\s,;]*+",
      "holds several numbers; the answer must be one number, alone on its line"),
  AMONG_TEXT(
      "(?i).*(?<![\\w.])(?:\\.?\\d|(?:nan|inf|infinity)\\b).*|.*[=:]\\s*+\\*{2,}+",
      "holds more than a number; the number must stand alone on its line"),
  WRONG_COUNT("(?!)", "does not hold one number for each output"),
  UNNAMED("(?!)", "has no names, and so yields to the lines that have"),
  WRAPPED("(?!)", "is a wrapped or coloured number; print it plain");

  // Pattern is immutable, though not annotated so.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Pattern form;

  private final String cause;

  NearMiss(String form, String cause) {
    this.form = Pattern.compile(form);
    this.cause = cause;
  }

  /** Returns the first kind that fits a line that is no plain number; nothing for mere words. */
  static Optional<NearMiss> of(String line) {
    if (line.length() > Reply.LONGEST_NUMBER) {
      return Optional.empty();
    }
    String text = Reply.unwrap(line);
    return Reply.parse(text).isPresent()
        ? Optional.of(WRAPPED)
        : Arrays.stream(values()).filter(kind -> kind.form.matcher(text).matches()).findFirst();
  }

  /** Tells whether such a line may be a good reply to a problem that names its outputs. */
  boolean isMendedByNames() {
    return this == SEVERAL_NUMBERS || this == AMONG_TEXT;
  }

  /** Returns a sentence on why this line is not read. */
  String explain(String line) {
    return Reply.quote(line) + " " + cause + ".";
  }
}
