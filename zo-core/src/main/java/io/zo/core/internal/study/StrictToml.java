package io.zo.core.internal.study;

import io.zo.text.internal.Spelling;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites TOML as people type it into TOML that the parser takes, line for line and without
 * comments. A value that is not TOML becomes text, for its key to read. What cannot be mended is
 * copied, for the parser to refuse.
 */
final class StrictToml {
  private static final String SPACE = "[\\h\\p{Cf}\\f\\x1a]";
  private static final String QUOTES = "\"\u201c\u201d\u201e\u00ab\u00bb";
  private static final String APOSTROPHES = "'\u2018\u2019\u201a`";
  private static final String STRING_ENDS = "(?=" + SPACE + "*+(?:[,;\\]}#=:.\\n]|\\z))";

  private static final Pattern BLANK = Pattern.compile(SPACE + "++|#[^\\n]*+");
  private static final Pattern REMARK = Pattern.compile("(?:```|~~~|//|;)[^\\n]*+");
  private static final Pattern EQUALS = Pattern.compile("[=:\uff1d]");
  private static final Pattern LAST_SEPARATOR = Pattern.compile("[,;](?=\\h*+(?:[#\\n]|\\z))");
  private static final Pattern KEY =
      Pattern.compile("[^\\n=:\uff1d#,.\\[\\]{}" + QUOTES + APOSTROPHES + "]++");

  private static final Pattern MULTILINE =
      Pattern.compile(
          "(?s)\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}|'{3}(?:[^']++|'(?!''))*+'{3,5}");
  private static final Pattern STRING =
      Pattern.compile("(?:\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+')" + STRING_ENDS);
  private static final Pattern BACKSLASHED =
      Pattern.compile("\"([^\"\\\\\\n]*+\\\\[^\"\\n]*+)\"" + STRING_ENDS);
  private static final List<Pattern> TYPOGRAPHIC = List.of(between(QUOTES), between(APOSTROPHES));

  private static final String DIGITS = "\\d++(?:_\\d++)*+";
  private static final Pattern SCALAR =
      Pattern.compile(
          "true|false|[+-]?(?:inf|nan)|0[xob]\\p{XDigit}[\\p{XDigit}_]*+|[+-]?(?!0[\\d_])"
              + (DIGITS + "(?:\\." + DIGITS + ")?(?:[eE][+-]?" + DIGITS + ")?"));
  private static final Pattern BARE_IN_LINE =
      Pattern.compile("(?:[^\\n#,;]++|[,;](?!\\h*+(?:[#\\n]|\\z)))++");
  private static final Pattern BARE_IN_TABLE =
      Pattern.compile("(?:[^\\n#,}=]++|(?<=\\d),(?=\\d[\\d.,eE+-]*+\\h*+[}\\n]|\\d++,))++");

  /** The 000 of [1,000] is no entry of its own. */
  private static final Pattern BARE_IN_LIST =
      Pattern.compile("(?!(?<=\\d,)0\\d)[^\\n#,\\]" + QUOTES + "]++");

  private static final List<String> PATH_KEYS = List.of("folder", "out", "plugins");

  private final String text;
  private final Matcher token;
  private final StringBuilder strict = new StringBuilder();
  private final Deque<Character> brackets = new ArrayDeque<>();
  private int position;
  private boolean inValue;
  private String key = "";
  private boolean inCommand;
  private boolean inPath;

  private StrictToml(String text) {
    this.text = text;
    token = BLANK.matcher(text).useTransparentBounds(true);
  }

  static String of(String typed) {
    StrictToml toml = new StrictToml(typed);
    while (toml.position < typed.length()) {
      toml.rewriteToken();
    }
    return toml.strict.toString();
  }

  private void rewriteToken() {
    if (take(BLANK) || (brackets.isEmpty() && take(inValue ? LAST_SEPARATOR : REMARK))) {
      strict.append(' ');
    } else if (!inValue && take(EQUALS)) {
      inValue = true;
      inCommand = Spelling.alike(key, "command");
      inPath = PATH_KEYS.contains(Spelling.among(PATH_KEYS, key));
      strict.append('=');
    } else if (!rewriteString() && !(inValue ? rewriteBareValue() : rewriteBareKey())) {
      copyPunctuation();
    }
  }

  private boolean rewriteString() {
    if (take(MULTILINE)) {
      strict.append(token.group());
    } else if (inValue && sees(BACKSLASHED) && WindowsPaths.isOne(token.group(1), inPath)) {
      position = token.end();
      strict.append(quoted(WindowsPaths.withSingleBackslashes(token.group(1))));
    } else if (take(STRING)) {
      key = token.group().substring(1, token.group().length() - 1);
      strict.append(token.group());
    } else if (TYPOGRAPHIC.stream().anyMatch(this::take)) {
      key = token.group(1);
      strict.append(quoted(key));
    } else {
      return false;
    }
    return true;
  }

  private boolean rewriteBareKey() {
    if (!take(KEY)) {
      return false;
    }
    key = Spelling.plain(token.group());
    strict.append(
        Arrays.stream(key.split("\\.", -1))
            .map(StrictToml::quoted)
            .collect(Collectors.joining(".")));
    return true;
  }

  private boolean rewriteBareValue() {
    Pattern bare = brackets.isEmpty() ? BARE_IN_LINE : inList() ? BARE_IN_LIST : BARE_IN_TABLE;
    if (("[]{}," + QUOTES + APOSTROPHES).indexOf(text.charAt(position)) >= 0 || !take(bare)) {
      return false;
    }
    String value = Spelling.plain(token.group());
    boolean scalar = SCALAR.matcher(value).matches();
    if (!scalar && text.startsWith("#", position) && value.equals(token.group())) {
      // In run#2, a comment may or may not have been meant.
      strict.append(value);
    } else if (scalar && !inCommand && !inPath && !Spelling.hasDoubtfulSeparator(value)) {
      strict.append(value);
    } else {
      strict.append(quoted(value));
    }
    return true;
  }

  private void copyPunctuation() {
    char mark = text.charAt(position++);
    strict.append(mark);
    if (inValue && (mark == '[' || mark == '{')) {
      brackets.push(mark);
      inValue = inList();
    } else if (!brackets.isEmpty() && (mark == ']' || mark == '}')) {
      brackets.pop();
      inValue = true;
    } else if (brackets.isEmpty() ? mark == '\n' : mark == ',') {
      inValue = inList();
    }
  }

  private boolean inList() {
    return !brackets.isEmpty() && brackets.getFirst() == '[';
  }

  private boolean sees(Pattern pattern) {
    return token.usePattern(pattern).region(position, text.length()).lookingAt();
  }

  private boolean take(Pattern pattern) {
    boolean seen = sees(pattern);
    position = seen ? token.end() : position;
    return seen;
  }

  private static Pattern between(String marks) {
    return Pattern.compile("[" + marks + "]([^\\n" + marks + "]*+)[" + marks + "]" + STRING_ENDS);
  }

  private static String quoted(String content) {
    return "\"" + content.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
