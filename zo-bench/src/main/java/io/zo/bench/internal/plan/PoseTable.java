package io.zo.bench.internal.plan;

import io.zo.bench.internal.pose.Posing;
import io.zo.core.internal.study.TomlFile;
import io.zo.core.internal.study.Values;
import io.zo.text.internal.Spelling;
import io.zo.text.internal.Suggestions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tomlj.TomlTable;

/** Reads a suite file's key {@code pose}. */
final class PoseTable {
  private static final List<String> KEYS = List.of("disguise", "start", "box", "digits", "noise");

  private PoseTable() {}

  /** Reads true, false, or a table of the rules that differ from the usual ones. */
  static Optional<Posing> read(TomlFile file, Object value) {
    if (!(value instanceof TomlTable table)) {
      boolean posed =
          Spelling.flag(value.toString())
              .orElseThrow(() -> Values.expected("true, false or a table", value));
      return posed ? Optional.of(Posing.USUAL) : Optional.empty();
    }
    Map<String, Object> read = new HashMap<>();
    file.forEach(
        table,
        KEYS,
        (key, raw) -> {
          read.put(key, entry(key, raw));
          // At once, so that a refusal has this line.
          Posing unused = posing(read);
        });
    return Optional.of(posing(read));
  }

  /** Reads one of some words, however it was typed. */
  static String word(String kind, List<String> words, Object raw) {
    String word = Spelling.among(words, raw.toString());
    if (!words.contains(word)) {
      throw Suggestions.unknown(kind, word, words);
    }
    return word;
  }

  private static Object entry(String key, Object raw) {
    return switch (key) {
      case "disguise" -> Values.flag(raw);
      case "start" -> choice(key, Posing.Start.values(), raw);
      case "box" -> choice(key, Posing.Boxing.values(), raw);
      case "digits" -> Values.count(raw);
      case "noise" -> Values.number(raw);
      default -> throw Suggestions.unknown("key", key, KEYS);
    };
  }

  private static Enum<?> choice(String kind, Enum<?>[] choices, Object raw) {
    List<String> words =
        Arrays.stream(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    return choices[words.indexOf(word(kind, words, raw))];
  }

  private static Posing posing(Map<String, Object> read) {
    Posing usual = Posing.USUAL;
    return new Posing(
        (Boolean) read.getOrDefault("disguise", usual.disguised()),
        (Posing.Start) read.getOrDefault("start", usual.start()),
        (Posing.Boxing) read.getOrDefault("box", usual.box()),
        (Integer) read.getOrDefault("digits", usual.digits()),
        (Double) read.getOrDefault("noise", usual.noise()));
  }
}
