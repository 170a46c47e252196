package io.zo.process.internal;

import java.util.Locale;

/**
 * Tells a slip of the hand from another word. It is strict, since an input file has words of its
 * own in braces, and each one that is taken for a slip must be escaped.
 */
final class Misspelling {
  /** Among shorter words, one edit makes another word as often as a slip. A guess. */
  private static final int SHORTEST_WITH_SLIP = 4;

  private Misspelling() {}

  /** Tells whether they differ only in case, spacing, a closing number, or one edit. */
  static boolean isOf(String name, String typed) {
    String a = plain(name);
    String b = plain(typed);
    return a.equals(b)
        || (b.matches("[\\p{L}\\d]+")
            && (numberless(a).equals(numberless(b))
                || (Math.max(a.length(), b.length()) >= SHORTEST_WITH_SLIP && isOneEdit(a, b))));
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[\\h_-]", "");
  }

  private static String numberless(String word) {
    return word.replaceFirst("(?<=\\D)\\d+$", "#");
  }

  /** An edit adds, drops or changes a letter, or swaps two neighbours. */
  private static boolean isOneEdit(String a, String b) {
    int i = 0;
    while (i < a.length() && i < b.length() && a.charAt(i) == b.charAt(i)) {
      i++;
    }
    if (a.length() != b.length()) {
      return a.length() > b.length()
          ? a.substring(i + 1).equals(b.substring(i))
          : b.substring(i + 1).equals(a.substring(i));
    }
    return a.substring(i + 1).equals(b.substring(i + 1))
        || (a.charAt(i) == b.charAt(i + 1)
            && a.charAt(i + 1) == b.charAt(i)
            && a.substring(i + 2).equals(b.substring(i + 2)));
  }
}
