package io.zo.process.internal;

import io.zo.api.Box;
import io.zo.api.InvalidInputException;
import io.zo.api.internal.base.NearestNames;
import io.zo.text.internal.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fills {seed}, {x}, {file} and variables' names into a command and its templates. Other braces
 * stay as they are.
 */
final class Placeholders {
  /** After a dollar sign, braces belong to a shell. */
  private static final Pattern BRACES = Pattern.compile("(?<!\\$)\\{([^{}]+)}");

  private static final Pattern LEFT_OVER = Pattern.compile("(?:[\\w-]+=)?\\{(\\w+)}");
  private static final Pattern DEFAULT_NAME = Pattern.compile("x[1-9]\\d{0,6}");

  /** The missing variables that a message lists: a guess at what is read at a glance. */
  private static final int MOST_LISTED = 5;

  /** Bounds the search for a near name. A guess, above what anyone types into a command. */
  private static final int MOST_COMPARED = 1_000;

  private final List<String> words;
  private final List<String> names;
  private final Notation notation;
  private final List<Template> templates;
  private final boolean hasFiles;
  private final Map<String, Integer> named = new HashMap<>();

  Placeholders(Command command, Inputs inputs) {
    words = inputs.words();
    templates = inputs.templates();
    hasFiles = command.files().exist();
    names = command.names();
    notation = command.notation();
    for (String name : names) {
      named.put(name, named.size());
    }
  }

  /** Tells whether the command runs once for each call, in a problem of this dimension. */
  boolean exist(int dimension) {
    return hasFiles || uses("seed"::equals) || passThePoint(dimension);
  }

  /** Refuses a template with a name in braces that looks like a placeholder, and is none. */
  void refuseMisspelt(int dimension) {
    Set<String> seen = new HashSet<>();
    for (Template template : templates) {
      for (Template.Mark mark : template.marks()) {
        String name = mark.name();
        if (mark.asksForValue()
            && seen.add(mark.loneWord() + name)
            && !fillsTemplates(name, dimension)
            && isReserved(mark)) {
          List<String> valid =
              Stream.concat(
                      Stream.of("seed"),
                      IntStream.range(0, Math.min(dimension, MOST_COMPARED)).mapToObj(this::nameOf))
                  .toList();
          throw new InvalidInputException(
              "%s, line %s: {%s} is no placeholder. %s To keep it as it is, write {{%s}}."
                  .formatted(
                      template.name(),
                      mark.line(),
                      name,
                      NearestNames.advice(name.strip(), valid),
                      name));
        }
      }
    }
  }

  /** Refuses a command that is never told some variable that is free to move. */
  void requireEveryVariable(Box box) {
    int dimension = box.dimension();
    List<String> used =
        Stream.concat(used(), inTemplates().filter(name -> fillsTemplates(name, dimension)))
            .toList();
    boolean sendsAll =
        Stream.of("x", "file").anyMatch(all -> used.contains(all) && !named.containsKey(all));
    if (sendsAll || (!exist(dimension) && leftOver(words).noneMatch(this::resemblesThePoint))) {
      return;
    }
    Set<Integer> sent =
        used.stream().map(name -> variable(name, dimension)).collect(Collectors.toSet());
    List<String> missing =
        IntStream.range(0, dimension)
            .filter(j -> !sent.contains(j) && box.lower(j) != box.upper(j))
            .mapToObj(this::nameOf)
            .toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          missing.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
              + (missing.size() > MOST_LISTED ? ", ..." : "")
              + (missing.size() == 1 ? " reaches" : " reach")
              + (templates.isEmpty() ? " the command" : " the command and its templates")
              + " nowhere, so the simulator is never told the point. "
              + adviceOn(missing, dimension));
    }
  }

  /** Returns a warning on an argument that looks like a placeholder but is none. */
  Optional<String> warning(int dimension) {
    return leftOver(words)
        .filter(name -> !isPlaceholder(name, dimension))
        .findFirst()
        .map(Placeholders::passedAsItIs);
  }

  /** Returns a sentence on an argument that looks like a misspelt placeholder; else nothing. */
  static String diagnose(List<String> filled) {
    return leftOver(filled).findFirst().map(name -> " " + passedAsItIs(name)).orElse("");
  }

  boolean useFile() {
    return !named.containsKey("file") && uses("file"::equals);
  }

  /** Substitutes in one pass, so that nothing filled in is ever read as a placeholder. */
  List<String> fill(double[] x, int seed, String file) {
    List<String> filled = new ArrayList<>(List.of(words.get(0)));
    for (String word : words.subList(1, words.size())) {
      if (word.equals("{x}") && !named.containsKey("x")) {
        IntStream.range(0, x.length).mapToObj(j -> notation.text(j, x[j])).forEach(filled::add);
      } else {
        filled.add(
            BRACES
                .matcher(word)
                .replaceAll(
                    match -> Matcher.quoteReplacement(valueOf(match.group(1), x, seed, file))));
      }
    }
    return filled;
  }

  /** Returns a template's content for one call. */
  byte[] fill(Template template, double[] x, int seed) {
    return template.fill(
        name ->
            fillsTemplates(name, x.length)
                ? Optional.of(valueOf(name, x, seed, ""))
                : Optional.empty(),
        this::isReserved);
  }

  /**
   * Formulas are full of {x} and {file}, so a template has only {x}, and only for want of names.
   */
  private boolean fillsTemplates(String name, int dimension) {
    return name.equals("seed")
        || variable(name, dimension) >= 0
        || (names.isEmpty() && name.equals("x"));
  }

  /** Tells whether a name in a template is a placeholder, or would be taken for a misspelt one. */
  private boolean isReserved(Template.Mark mark) {
    String name = mark.name();
    Stream<String> variables =
        names.isEmpty() ? Stream.of("x", "x1") : names.stream().limit(MOST_COMPARED);
    return mark.loneWord()
        || named.containsKey(name)
        || Stream.concat(Stream.of("seed"), variables)
            .anyMatch(valid -> Misspelling.isOf(valid, name));
  }

  private Stream<String> inTemplates() {
    return templates.stream()
        .flatMap(template -> template.marks().stream())
        .filter(Template.Mark::asksForValue)
        .map(Template.Mark::name);
  }

  private String nameOf(int variable) {
    return variable < names.size() ? names.get(variable) : "x" + (variable + 1);
  }

  private String adviceOn(List<String> missing, int dimension) {
    String first = "{" + missing.get(0) + "}";
    if (words.stream().anyMatch(word -> word.contains("$" + first))) {
      return "$" + first + " is left to a shell; write " + first + ".";
    }
    for (Template template : templates) {
      for (Template.Mark mark : template.marks()) {
        if (mark.name().strip().equals(missing.get(0))) {
          return "%s, line %s has it %s; write %s."
              .formatted(
                  template.name(),
                  mark.line(),
                  mark.ofShell()
                      ? "after a $, which leaves it to a shell"
                      : "in doubled braces, which keep it as it is",
                  first);
        }
      }
    }
    List<String> unknown = used().filter(name -> !isPlaceholder(name, dimension)).toList();
    if (names.isEmpty() && unknown.contains("x0")) {
      return "{x0} is no placeholder: the variables count from {x1}.";
    }
    List<String> wanted = Stream.concat(missing.stream(), Stream.of("x", "file")).toList();
    for (String name : unknown) {
      for (String meant : wanted) {
        if (name.strip().equalsIgnoreCase(meant)) {
          return "{" + name + "} is no placeholder. Did you mean {" + meant + "}?";
        }
      }
    }
    return unknown.stream()
            .filter(name -> name.matches("[\\w-]+"))
            .findFirst()
            .map(name -> "{" + name + "} is no placeholder. " + nearest(name, missing) + " ")
            .orElse("")
        + "Write "
        + first
        + (hasFiles
            ? " in a template or an argument."
            : " in an argument, or {x} or {file} for all the variables.");
  }

  private static String nearest(String name, List<String> missing) {
    return NearestNames.advice(name, missing.subList(0, Math.min(missing.size(), MOST_COMPARED)));
  }

  /** Returns the names in braces that make up a whole argument, or an option's whole value. */
  private static Stream<String> leftOver(List<String> words) {
    return words.stream().map(LEFT_OVER::matcher).filter(Matcher::matches).map(m -> m.group(1));
  }

  private static String passedAsItIs(String name) {
    return "{"
        + name
        + "} was passed as it is: the placeholders are {seed}, {x}, {file} and the variables'"
        + " names.";
  }

  private boolean resemblesThePoint(String name) {
    return name.matches("(?i)x\\d*|file") || names.stream().anyMatch(name::equalsIgnoreCase);
  }

  private boolean isPlaceholder(String name, int dimension) {
    return Set.of("seed", "x", "file").contains(name) || variable(name, dimension) >= 0;
  }

  private boolean passThePoint(int dimension) {
    return uses(name -> name.equals("x") || name.equals("file") || variable(name, dimension) >= 0);
  }

  private String valueOf(String name, double[] x, int seed, String file) {
    int variable = variable(name, x.length);
    if (variable >= 0) {
      return notation.text(variable, x[variable]);
    }
    return switch (name) {
      case "seed" -> Integer.toString(seed);
      case "x" -> notation.text(x);
      case "file" -> file;
      default -> "{" + name + "}";
    };
  }

  private int variable(String name, int dimension) {
    int index =
        named.isEmpty() && DEFAULT_NAME.matcher(name).matches()
            ? Integer.parseInt(name.substring(1)) - 1
            : named.getOrDefault(name, -1);
    return index < dimension ? index : -1;
  }

  private boolean uses(Predicate<String> name) {
    return used().anyMatch(name);
  }

  private Stream<String> used() {
    return words.stream()
        .skip(1)
        .flatMap(word -> BRACES.matcher(word).results())
        .map(match -> match.group(1));
  }
}
