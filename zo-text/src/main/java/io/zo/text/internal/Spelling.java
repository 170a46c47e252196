package io.zo.text.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The ways in which people spell one name, switch or number. What is ambiguous is left alone. */
public final class Spelling {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212]");
  private static final Pattern FULL_WIDTH_OR_SPACE = Pattern.compile("[\uff01-\uff5e\\p{Zs}]");

  private static final Pattern UNDERSCORE = Pattern.compile("(?<=\\d)_(?=\\d)");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([,.' \u2019])\\d{3}(?:\\2\\d{3})*+)(?!\\2)([.,]\\d++)?");
  private static final Pattern THOUSANDS_OR_DECIMALS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}[,.]\\d{3}");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[+-]?\\d++,\\d++(?:[eE][+-]?\\d++)?");

  private Spelling() {}

  /** Returns the text with plain dashes, spaces and letters, and nothing invisible or around it. */
  public static String plain(String text) {
    if (text.chars().allMatch(c -> c < 0x80)) {
      return text.strip();
    }
    String dashed = DASH.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll("-");
    StringBuilder plain = new StringBuilder();
    int end = 0;
    // Compatibility normalization of the whole would also turn 10³ into 103.
    for (var wide = FULL_WIDTH_OR_SPACE.matcher(dashed); wide.find(); end = wide.end()) {
      plain.append(dashed, end, wide.start());
      plain.append(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
    }
    return Normalizer.normalize(plain + dashed.substring(end), Normalizer.Form.NFC).strip();
  }

  /** Returns free text with plain spaces, and each accent joined to its letter. */
  public static String title(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\h", " ");
  }

  /** Tells whether two names differ at most in letter case and in how their words are joined. */
  public static boolean alike(String a, String b) {
    return letters(a).equals(letters(b));
  }

  /** Returns the one known name that was meant, or else the name as it was typed. */
  public static String among(Collection<String> known, String typed) {
    if (known.contains(typed)) {
      return typed;
    }
    String letters = letters(typed);
    List<String> meant =
        known.stream().filter(name -> letters(name).equals(letters)).distinct().toList();
    return meant.size() == 1 ? meant.get(0) : typed;
  }

  /** Returns a name in lower case, with hyphens between its words. */
  public static String hyphenated(String name) {
    return plain(name).toLowerCase(Locale.ROOT).replaceAll("[_\\s]+", "-");
  }

  /** Reads true, yes or on, and their opposites. */
  public static Optional<Boolean> flag(String text) {
    return switch (letters(text)) {
      case "true", "yes", "on" -> Optional.of(true);
      case "false", "no", "off" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /** Rewrites a real number with a decimal point and no separators. 1,500 is left as it is. */
  public static String decimal(String text) {
    String number = UNDERSCORE.matcher(plain(text)).replaceAll("");
    if (THOUSANDS_OR_DECIMALS.matcher(number).matches()) {
      return number;
    }
    var grouped = GROUPED.matcher(number);
    if (grouped.matches()) {
      String fraction = number.substring(grouped.end(1)).replace(',', '.');
      return grouped.group(1).replace(grouped.group(2), "") + fraction;
    }
    return DECIMAL_COMMA.matcher(number).matches() ? number.replace(',', '.') : number;
  }

  /** Rewrites a whole number, in which the comma of 1,500 can only separate thousands. */
  public static String whole(String text) {
    String number = decimal(text);
    return hasDoubtfulSeparator(number) ? number.replace(",", "") : number;
  }

  /** Tells whether a number's only separator may mark thousands or decimals, as in 20.000. */
  public static boolean hasDoubtfulSeparator(String number) {
    return THOUSANDS_OR_DECIMALS.matcher(number).matches();
  }

  private static String letters(String name) {
    String joined = plain(name).replace("-", "").replace("_", "").replace(" ", "");
    return joined
        .substring(0, joined.length() - (joined.endsWith(".") ? 1 : 0))
        .toLowerCase(Locale.ROOT);
  }
}
