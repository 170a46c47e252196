package io.zo.api.internal.base;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the valid names that are nearest to a misspelt one. */
public final class NearestNames {

  /** The nearest names that are offered: a guess at what helps. */
  private static final int MOST_OFFERED = 3;

  /** Up to this many names follow a suggestion: a guess at what is read at a glance. */
  private static final int MOST_LISTED = 12;

  /** Bounds the cost of the edit distance, and the message. A guess, far above any name. */
  private static final int LONGEST_COMPARED = 100;

  /** Up to this many names are listed when none is near. A guess. */
  private static final int MOST_LISTED_ALONE = 36;

  /** This many edits are always near: two swapped letters take two. */
  private static final int NEAR_EDITS = 2;

  /** A longer name may have one edit for this many letters. A guess. */
  private static final int LETTERS_PER_EDIT = 3;

  /** A shorter fragment is found in too many words. A guess. */
  private static final int SHORTEST_FRAGMENT = 3;

  private NearestNames() {}

  /** Returns a sentence with the nearest valid names, and all of them if they are few. */
  public static String advice(String name, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "There are none.";
    }
    String typed = shortened(name).toLowerCase(Locale.ROOT);
    int best = valid.stream().mapToInt(word -> distance(typed, word)).min().orElseThrow();
    boolean near = best <= Math.max(NEAR_EDITS, typed.length() / LETTERS_PER_EDIT);
    String all = "Choose from: " + String.join(", ", new TreeSet<>(valid)) + ".";
    if (!near && valid.size() <= MOST_LISTED_ALONE) {
      return all;
    }
    String nearest =
        valid.stream()
            .filter(word -> distance(typed, word) == best)
            .sorted()
            .limit(MOST_OFFERED)
            .collect(Collectors.joining("' or '", "Did you mean '", "'?"));
    return valid.size() <= MOST_LISTED && valid.size() > 1 ? nearest + " " + all : nearest;
  }

  /** Returns the name, cut short if it is too long to show. */
  public static String shortened(String name) {
    return name.length() > LONGEST_COMPARED ? name.substring(0, LONGEST_COMPARED) + "..." : name;
  }

  /** The edit distance, except that a fragment of a word counts as near it. */
  private static int distance(String typed, String word) {
    int[] row = IntStream.rangeClosed(0, word.length()).toArray();
    for (int i = 0; i < typed.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < word.length(); j++) {
        int replaced = diagonal + (typed.charAt(i) == word.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    int edits = row[word.length()];
    return typed.length() >= SHORTEST_FRAGMENT && word.contains(typed)
        ? Math.min(edits, NEAR_EDITS)
        : edits;
  }
}
