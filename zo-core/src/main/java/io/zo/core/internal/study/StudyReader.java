package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.api.internal.base.NearestNames;
import io.zo.text.internal.Spelling;
import io.zo.text.internal.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tomlj.TomlTable;

/** Reads a study file into its entries. */
public final class StudyReader {
  /** The version of study files and run folders that this release writes. */
  public static final int FORMAT = 1;

  /** Each setting is checked by building the solver again. A guess, far above any real study. */
  private static final int MAX_SETTINGS = 1_000;

  private static final List<String> VARIABLE_KEYS =
      List.of("name", "start", "lower", "upper", "type", "step", "scale");

  private static final Map<String, Boolean> IS_WHOLE =
      Map.of(
          "integer",
          true,
          "int",
          true,
          "whole",
          true,
          "real",
          false,
          "continuous",
          false,
          "float",
          false);
  private static final Map<String, Boolean> IS_LOGARITHMIC =
      Map.of("log", true, "logarithmic", true, "linear", false);

  /** Braces would clash with placeholders. The longest length is a guess. */
  private static final Pattern NAME = Pattern.compile("[^\\p{Cntrl}{}]{1,200}");

  private final TomlFile file;
  private final List<String> names = new ArrayList<>();
  private final List<Double> starts = new ArrayList<>();
  private final List<Double> lowers = new ArrayList<>();
  private final List<Double> uppers = new ArrayList<>();
  private final List<String> integers = new ArrayList<>();
  private final Map<String, Double> steps = new LinkedHashMap<>();
  private final List<String> logScaled = new ArrayList<>();
  private Entries entries = Entries.NONE;

  private StudyReader(TomlFile file) {
    this.file = file;
  }

  /** Reads a user's file. A study that gives no name takes the file's. */
  public static Entries read(Path path) {
    Entries entries = read(TomlFile.read(path, TomlFile.MAX_BYTES));
    String name = Spelling.title(nameOf(path.toAbsolutePath().normalize()));
    return entries.get(Key.NAME).isPresent() || name.isBlank()
        ? entries
        : entries.with(Key.NAME, name);
  }

  /** Most files are called study.toml, and their folders tell them apart. */
  private static String nameOf(Path file) {
    int parts = file.getNameCount();
    String stem = file.getName(parts - 1).toString().replaceFirst("(?i)\\.toml$", "");
    return stem.equalsIgnoreCase("study") && parts > 1 ? file.getName(parts - 2).toString() : stem;
  }

  /** Reads the study of a run folder, which holds whatever the Java API was given. */
  public static Entries readStored(Path path) {
    return read(TomlFile.readStored(path));
  }

  private static Entries read(TomlFile file) {
    return read(file, file.root(), (key, value) -> false);
  }

  /**
   * Reads one table of a file as a study.
   *
   * @param other takes the keys that are no part of a study, and says whether it did
   */
  public static Entries read(TomlFile file, TomlTable table, BiPredicate<String, Object> other) {
    StudyReader reader = new StudyReader(file);
    // A later format may have keys that this release does not know, so its version speaks first.
    file.forEach(
        table,
        Key.names(),
        (key, value) -> {
          if (key.equals("format")) {
            TomlFile.checkFormat(value, FORMAT);
          }
        });
    file.forEach(
        table,
        Key.names(),
        (key, value) -> {
          if (!key.equals("format") && !other.test(key, value)) {
            reader.readEntry(key, value, table);
          }
        });
    Entries entries = reader.entries;
    boolean needsFolder = entries.get(Key.COMMAND).isPresent() && entries.get(Key.FOLDER).isEmpty();
    return needsFolder ? entries.with(Key.FOLDER, file.folder()) : entries;
  }

  private void readEntry(String key, Object value, TomlTable table) {
    switch (key) {
      case "settings" -> readSettings("", TomlFile.table(value, "a table of PLUGIN.KEY = VALUE"));
      case "variables" -> {
        if (Stream.of("x0", "lower", "upper")
            .map(name -> Spelling.among(table.keySet(), name))
            .anyMatch(table.keySet()::contains)) {
          throw new InvalidInputException(
              "give either variables, or x0, lower and upper, but not both");
        }
        readVariables(value);
      }
      default ->
          entries =
              entries
                  .with(Key.named(key), value, file.folder())
                  .placing(key, file.place(table, key));
    }
  }

  private void readSettings(String prefix, TomlTable table) {
    file.forEach(
        table,
        (key, value) -> {
          if (value instanceof TomlTable inner) {
            readSettings(prefix + key + ".", inner);
          } else if (!(prefix + key).contains(".")) {
            throw new InvalidInputException(
                "'" + key + "' is not of the form PLUGIN.KEY." + misplaced(key));
          } else if (entries.settings().size() == MAX_SETTINGS) {
            throw new InvalidInputException("a study has at most " + MAX_SETTINGS + " settings");
          } else if (value instanceof List) {
            throw Values.expected("one value", value);
          } else {
            entries =
                entries
                    .withSetting(prefix + key, value.toString())
                    .placing(prefix + key, file.place(table, key));
          }
        });
  }

  private void readVariables(Object value) {
    if (value instanceof List<?> tables) {
      tables.forEach(
          table ->
              readVariable(
                  "x" + (names.size() + 1), TomlFile.table(table, "a table with name and start")));
    } else {
      file.forEach(TomlFile.table(value, "a table of variables"), this::readVariable);
    }
    entries =
        StudyKinds.adding(entries, integers, steps, logScaled)
            .withNames(names)
            .with(Key.X0, starts)
            .with(Key.LOWER, lowers)
            .with(Key.UPPER, uppers);
  }

  private void readVariable(String label, Object value) {
    if (!(value instanceof TomlTable table)) {
      throw new InvalidInputException(
          "a variable is written as "
              + label
              + " = { start = 1.0, lower = 0.0, upper = 2.0 }."
              + misplaced(label));
    }
    Map<String, Double> numbers = new HashMap<>();
    Map<String, Boolean> switches = new HashMap<>();
    names.add(label);
    file.forEach(
        table,
        VARIABLE_KEYS,
        (key, entry) -> {
          if (!VARIABLE_KEYS.contains(key)) {
            throw new InvalidInputException(
                "unknown key '"
                    + key
                    + "' of a variable. "
                    + NearestNames.advice(key, VARIABLE_KEYS)
                    + misplaced(key));
          } else if (key.equals("name")) {
            names.set(names.size() - 1, Values.text(entry));
          } else if (key.equals("type") || key.equals("scale")) {
            switches.put(key, choice(key, entry, key.equals("type") ? IS_WHOLE : IS_LOGARITHMIC));
          } else {
            numbers.put(key, Values.number(entry));
          }
        });
    String name = names.get(names.size() - 1);
    if (file.isTyped() && !NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          "a variable's name has 1 to 200 characters, with no braces or control characters");
    }
    Double start = numbers.get("start");
    if (start == null) {
      throw new InvalidInputException("the variable " + name + " has no start");
    }
    starts.add(start);
    lowers.add(numbers.getOrDefault("lower", Double.NEGATIVE_INFINITY));
    uppers.add(numbers.getOrDefault("upper", Double.POSITIVE_INFINITY));
    if (switches.getOrDefault("type", false)) {
      integers.add(name);
    }
    if (numbers.containsKey("step")) {
      steps.put(name, numbers.get("step"));
    }
    if (switches.getOrDefault("scale", false)) {
      logScaled.add(name);
    }
  }

  private static boolean choice(String key, Object entry, Map<String, Boolean> meanings) {
    String word = Spelling.among(meanings.keySet(), Values.text(entry));
    Boolean meaning = meanings.get(word);
    if (meaning == null) {
      throw Suggestions.unknown(key, word, meanings.keySet());
    }
    return meaning;
  }

  private static String misplaced(String key) {
    return Key.all().stream().anyMatch(known -> Spelling.alike(known.name(), key))
        ? " To set the study's " + key + ", move this line above the first [table]."
        : "";
  }
}
