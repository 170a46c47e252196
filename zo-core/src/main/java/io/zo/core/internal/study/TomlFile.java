package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.text.internal.Spelling;
import io.zo.text.internal.TextFiles;
import io.zo.text.internal.TypedText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.slf4j.LoggerFactory;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A TOML file that a user wrote. Every complaint about it carries the line, and the likely cause.
 */
public final class TomlFile {
  /** The largest file that a user may give. Parsing takes up to 600 times its size in memory. */
  public static final int MAX_BYTES = 1 << 20;

  /** Keeps the parser's recursion off the stack's limit. A guess, far above what a study needs. */
  private static final int MAX_NESTING = 16;

  /** The characters quoted of the parser's message: a guess at what stays readable. */
  private static final int LONGEST_CAUSE = 200;

  /** The characters quoted of a broken line: about the width of a wide terminal. */
  private static final int LONGEST_LINE = 120;

  /** A JVM refuses arrays within a few elements of the largest int. */
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  private final Path file;
  private final List<String> lines;
  private final TomlTable root;
  private final boolean typed;

  private TomlFile(Path file, TypedText saved, boolean typed) {
    this.file = file;
    this.typed = typed;
    String text = typed ? StrictToml.of(saved.text()) : saved.text();
    lines = text.lines().toList();
    saved.guessedLines().forEach(this::checkCodePage);
    TomlParseResult parsed =
        Toml.parse(text, TomlParseOptions.defaults().withMaxNestingDepth(MAX_NESTING));
    if (parsed.hasErrors()) {
      TomlParseError error = parsed.errors().get(0);
      String line =
          saved.text().lines().skip(error.position().line() - 1L).findFirst().orElse("").strip();
      String cause =
          Slips.inBrokenLine(line).orElse(shortened(error.getMessage() + ".", LONGEST_CAUSE));
      throw new InvalidInputException(
          place(error.position()) + ": " + cause + "\n    " + shortened(line, LONGEST_LINE));
    }
    root = parsed;
  }

  /** Reads and parses a user's file of at most this size. */
  public static TomlFile read(Path file, int maxBytes) {
    return new TomlFile(file, TextFiles.readTyped(file, maxBytes), true);
  }

  /** Reads a file that zo wrote, in which nothing is a slip. */
  static TomlFile readStored(Path file) {
    return new TomlFile(file, new TypedText(TextFiles.read(file, LARGEST_ARRAY), List.of()), false);
  }

  /** Returns the top-level table. */
  public TomlTable root() {
    return root;
  }

  /** Returns the folder from which the file's relative paths are taken. */
  public Path folder() {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  /**
   * Shows each entry of a table to the reader, in the file's order, and adds the line to its
   * refusals.
   */
  public void forEach(TomlTable table, BiConsumer<String, Object> reader) {
    for (String key : table.keySet()) {
      try {
        Object value = Objects.requireNonNull(table.get(List.of(key)));
        if (typed && value instanceof TomlArray) {
          Slips.inLineOfList(line(position(table, key))).ifPresent(TomlFile::refuse);
        }
        reader.accept(key, plain(value));
      } catch (InvalidInputException wrong) {
        String message = String.valueOf(wrong.getMessage());
        throw message.startsWith(file + ", line ")
            ? wrong
            : new InvalidInputException(place(table, key) + ": " + message, wrong);
      }
    }
  }

  /** As {@link #forEach}, with the known keys in their own spelling, however they were typed. */
  public void forEach(
      TomlTable table, Collection<String> known, BiConsumer<String, Object> reader) {
    Set<String> seen = new HashSet<>();
    forEach(
        table,
        (typedKey, value) -> {
          String key = Spelling.among(known, typedKey);
          if (!seen.add(key)) {
            refuse("'" + typedKey + "' gives " + key + " a second time");
          }
          reader.accept(key, value);
        });
  }

  /** Returns the value as a table, or refuses it as not being what is described. */
  public static TomlTable table(Object value, String expected) {
    if (value instanceof TomlTable table) {
      return table;
    }
    throw Values.expected(expected, value);
  }

  /** Refuses a file that a later release wrote. */
  public static void checkFormat(Object value, int newest) {
    long format = Values.whole(value);
    if (format < 1 || format > newest) {
      throw new InvalidInputException(
          "this release reads formats up to "
              + newest
              + ", not "
              + format
              + "; a newer zo may read it");
    }
  }

  /** Tells whether a person may have written the file. */
  boolean isTyped() {
    return typed;
  }

  /** Returns the file and the line of a table's entry. */
  String place(TomlTable table, String key) {
    return place(position(table, Spelling.among(table.keySet(), key)));
  }

  private String place(TomlPosition position) {
    return file + ", line " + position.line();
  }

  private static TomlPosition position(TomlTable table, String key) {
    return Objects.requireNonNull(table.inputPositionOf(List.of(key)));
  }

  private String line(TomlPosition position) {
    return position.line() <= lines.size() ? lines.get(position.line() - 1) : "";
  }

  /** Comments are gone by now, so their code page is of no account. */
  private void checkCodePage(int number) {
    String line = number <= lines.size() ? lines.get(number - 1).strip() : "";
    String place = file + ", line " + number;
    if (!TypedText.looksWestern(line)) {
      refuse(place + ": the text is neither UTF-8 nor Windows-1252; save the file as UTF-8");
    }
    if (!StandardCharsets.US_ASCII.newEncoder().canEncode(line)) {
      LoggerFactory.getLogger(NamedProblem.LOGGER)
          .warn(
              "{} is not UTF-8, and was read as Windows-1252: {}",
              place,
              shortened(line, LONGEST_LINE));
    }
  }

  private Object plain(Object value) {
    if (typed && value instanceof String text) {
      Slips.inText(text).ifPresent(TomlFile::refuse);
    }
    return value instanceof TomlArray array
        ? array.toList().stream().map(this::plain).toList()
        : value;
  }

  private static void refuse(String advice) {
    throw new InvalidInputException(advice);
  }

  private static String shortened(String text, int length) {
    return text.length() > length ? text.substring(0, length) + "..." : text;
  }
}
