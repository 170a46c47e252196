package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Paths with backslashes: between double quotes, where TOML sees escapes, and on other systems. */
final class WindowsPaths {
  private static final Pattern LONE_BACKSLASH =
      Pattern.compile("(?<!\\\\)\\\\(?!\\\\|u\\p{XDigit}{4}|U\\p{XDigit}{8})");

  /** A drive, a dot or a share at the start, perhaps after an option; or a file's extension. */
  private static final Pattern PATH =
      Pattern.compile(
          "(?:[\\w-]++=)?(?:[A-Za-z]:|\\.\\.?|\\\\\\\\[\\w.-]++)\\\\[^:*?<>|]*+"
              + "|[\\p{L}\\w.=\\\\-]++(?<=\\w\\.[A-Za-z]{1,4})");

  private static final Pattern DRIVE_OR_SHARE = Pattern.compile("[A-Za-z]:[\\\\/]|\\\\\\\\");

  private WindowsPaths() {}

  /** Tells whether what stands between double quotes is a path with unescaped backslashes. */
  static boolean isOne(String typed, boolean pathExpected) {
    return LONE_BACKSLASH.matcher(typed).find() && (pathExpected || PATH.matcher(typed).matches());
  }

  /** Undoes the doubling of some backslashes, but for the two that begin a share. */
  static String withSingleBackslashes(String typed) {
    return typed.replaceAll("(?<=[^\\\\=])\\\\\\\\|\\\\\\\\(?=\\\\)", "\\\\");
  }

  /** Resolves a path on this system, where a backslash separates folders unless a name has it. */
  static Path resolve(Path base, String typed) {
    Path literal = base.resolve(typed);
    if (File.separatorChar == '\\' || typed.startsWith("/") || Files.exists(literal)) {
      return literal;
    }
    if (DRIVE_OR_SHARE.matcher(typed).lookingAt()) {
      throw new InvalidInputException(
          "'" + typed + "' names a Windows drive or share, and this system is not Windows");
    }
    return base.resolve(typed.replace('\\', '/'));
  }
}
