package io.zo.process.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The outputs that a reply gives by name, as {@code name = value}, {@code name: value} or the
 * fields of a JSON object. The last value of a name counts.
 */
final class NamedValues {
  /** A name, perhaps quoted, and the sign after it. */
  private static final Pattern LABEL =
      Pattern.compile("(?U)(?<![\\w./-])([\\w.-]++)[\"']?+\\s*+[=:]\\s*+");

  /** Takes in all that could be more of the number, so that 12,5 or 1 200 never passes for less. */
  private static final Pattern VALUE =
      Pattern.compile("[^\\s,;}=:]++(?:(?:,|\\s++[-*/]?+\\s*+)\\d[^\\s,;}=:]*+)*+[=:]?+");

  /** A word just before a name makes it another name: a holding cost is not the cost. */
  private static final Pattern QUALIFIER = Pattern.compile("(?U)(?<![\\w=.])\\p{L}\\w*+ $");

  /** The missing names that a message lists: a guess at what is read at a glance. */
  private static final int MOST_LISTED = 5;

  private final Set<String> names;
  private final JsonReply json;
  private final Map<String, Given> given = new HashMap<>();
  private String unreadable = "";

  private record Given(double value, String line) {}

  NamedValues(List<String> names) {
    this.names = new LinkedHashSet<>(names);
    json = new JsonReply(this.names);
  }

  /** What a line was to this reader. */
  enum Line {
    GIVES_VALUES,
    OTHER_JSON,
    UNRELATED
  }

  Line add(String line) {
    String text = Reply.plainText(line);
    boolean isJson = json.accept(text);
    boolean gives = false;
    for (Map.Entry<String, String> pair : (isJson ? json.fields() : pairsIn(text)).entrySet()) {
      gives |= take(pair.getKey(), pair.getValue(), line);
    }
    if (gives) {
      return Line.GIVES_VALUES;
    }
    return isJson ? Line.OTHER_JSON : Line.UNRELATED;
  }

  /** Returns the outputs in order, once all are there. */
  Optional<double[]> values() {
    return given.size() < names.size()
        ? Optional.empty()
        : Optional.of(names.stream().map(this::of).mapToDouble(Given::value).toArray());
  }

  /** Returns the lines that gave the outputs, which must all be there. */
  String lines() {
    return names.stream()
        .map(name -> of(name).line().strip())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  boolean isBegun() {
    return !given.isEmpty() || !unreadable.isEmpty();
  }

  /** Returns a sentence on the names that are missing. */
  String diagnosis() {
    List<String> missing = names.stream().filter(name -> !given.containsKey(name)).toList();
    return missing.isEmpty()
        ? ""
        : " The reply has no value for "
            + list(missing)
            + ": print a line such as '"
            + missing.get(0)
            + " = 1.5'."
            + unreadable;
  }

  static String list(List<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }

  private Given of(String name) {
    return Objects.requireNonNull(given.get(name));
  }

  private Map<String, String> pairsIn(String text) {
    Map<String, String> pairs = new HashMap<>();
    Matcher label = LABEL.matcher(text);
    Matcher value = VALUE.matcher(text);
    int taken = 0;
    while (label.find()) {
      if (label.start() < taken || !value.region(label.end(), text.length()).lookingAt()) {
        continue;
      }
      if (names.contains(label.group(1))
          && !QUALIFIER
              .matcher(text)
              .region(taken, label.start())
              .useTransparentBounds(true)
              .find()) {
        pairs.put(label.group(1), value.group());
      }
      taken = number(value.group()).isPresent() ? value.end() : label.end();
    }
    return pairs;
  }

  private boolean take(String name, String text, String line) {
    OptionalDouble number = number(text);
    if (number.isPresent()) {
      given.put(name, new Given(number.getAsDouble(), line));
    } else {
      // An earlier value must not stand in for one that is garbled.
      NearMiss.of(text)
          .ifPresent(
              kind -> {
                given.remove(name);
                unreadable = " For " + name + ", " + kind.explain(text);
              });
    }
    return number.isPresent();
  }

  /** A truth value is a number too, as its mean is a probability. */
  private static OptionalDouble number(String text) {
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return OptionalDouble.of(text.equalsIgnoreCase("true") ? 1 : 0);
    }
    // A sentence may end after the number.
    return Reply.parse(Reply.unwrap(text.replaceFirst("(?<=\\d)\\.$", "")));
  }
}
