package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.api.Slot;
import io.zo.text.internal.Spelling;
import io.zo.text.internal.Suggestions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A top-level key of a study. Each is also the command-line option of the same name.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
  private static final Map<String, Key<?>> ALL = new LinkedHashMap<>();

  public static final Key<String> NAME = of("name", Values::title);
  public static final Key<String> PROBLEM = of("problem", Values::text);
  public static final Key<Integer> DIM = of("dim", Values::count);
  public static final Key<Integer> RESIDUALS = of("residuals", Values::count);
  public static final Key<String> NOISE = of("noise", Values::text);
  public static final Key<Double> SIGMA = of("sigma", Values::number);
  public static final Key<Double> START_FACTOR = of("start-factor", Values::number);
  public static final Key<List<String>> COMMAND = of("command", Values::words);
  public static final Key<Boolean> TOLD = of("told", Values::flag);
  public static final Key<Path> FOLDER = new Key<>("folder", Values::path);
  public static final Key<List<String>> TEMPLATES = of("templates", Values::names);
  public static final Key<List<String>> COPY = of("copy", Values::names);
  public static final Key<String> REPLY = of("reply", Values::text);
  public static final Key<Duration> TIMEOUT = of("timeout", Values::duration);
  public static final Key<Boolean> MAXIMIZE = of("maximize", Values::flag);
  public static final Key<List<String>> OUTPUTS = of("outputs", Values::names);
  public static final Key<String> OBJECTIVE = of("objective", Values::text);
  public static final Key<List<String>> CONSTRAINTS = of("constraints", Values::texts);
  public static final Key<List<Double>> X0 = of("x0", Values::numbers);
  public static final Key<List<Double>> LOWER = of("lower", Values::numbers);
  public static final Key<List<Double>> UPPER = of("upper", Values::numbers);
  public static final Key<List<String>> INTEGER = adding("integer", Values::names, Key::union);
  public static final Key<Map<String, Double>> STEP = adding("step", Values::steps, Key::overlay);
  public static final Key<List<String>> LOG_SCALE = adding("log-scale", Values::names, Key::union);
  public static final Key<String> SOLVER = of("solver", Values::text);
  private static final Map<Slot<?>, Key<String>> SLOTS = slotKeys();
  public static final Key<Long> BUDGET = of("budget", Values::whole);
  public static final Key<Duration> TIME_LIMIT = of("time-limit", Values::duration);
  public static final Key<Integer> VALIDATION = of("validation", Values::count);
  public static final Key<Long> SEED = of("seed", Values::whole);
  public static final Key<Integer> REPEAT = of("repeat", Values::count);
  public static final Key<Boolean> SPREAD_STARTS = of("spread-starts", Values::flag);
  public static final Key<Integer> WORKERS = of("workers", Values::count);
  public static final Key<List<Path>> PLUGINS = new Key<>("plugins", Values::paths);
  public static final Key<Path> OUT = new Key<>("out", Values::path);

  /** The keys that set a built-in problem's settings of the same names. */
  public static final List<Key<?>> OF_PROBLEM = List.of(DIM, RESIDUALS, NOISE, SIGMA, START_FACTOR);

  /** The keys that give each call of a command a private folder. */
  static final List<Key<?>> OF_CALL_FILES = List.of(TEMPLATES, COPY, REPLY);

  private final String name;
  private final BiFunction<Object, Path, T> reader;
  private final BinaryOperator<T> merger;

  private Key(String name, BiFunction<Object, Path, T> reader) {
    this(name, reader, (earlier, later) -> later);
  }

  private Key(String name, BiFunction<Object, Path, T> reader, BinaryOperator<T> merger) {
    this.merger = merger;
    this.name = name;
    this.reader = reader;
    ALL.put(name, this);
  }

  /** Returns the key that names a slot's plugin. */
  public static Key<String> of(Slot<?> slot) {
    return Objects.requireNonNull(SLOTS.get(slot));
  }

  private static <T> Key<T> of(String name, Function<Object, T> reader) {
    return new Key<>(name, (raw, base) -> reader.apply(raw));
  }

  /** Naming one more whole variable must not make the others real, so these keys add up. */
  private static <T> Key<T> adding(
      String name, Function<Object, T> reader, BinaryOperator<T> merger) {
    return new Key<>(name, (raw, base) -> reader.apply(raw), merger);
  }

  private static List<String> union(List<String> earlier, List<String> later) {
    return Stream.concat(earlier.stream(), later.stream()).distinct().toList();
  }

  private static Map<String, Double> overlay(
      Map<String, Double> earlier, Map<String, Double> later) {
    Map<String, Double> all = new LinkedHashMap<>(earlier);
    all.putAll(later);
    return all;
  }

  /** Returns the key of this name, or refuses it with the nearest valid ones. */
  public static Key<?> named(String name) {
    Key<?> key = ALL.get(Spelling.among(ALL.keySet(), name));
    if (key == null) {
      throw Suggestions.unknown("key", name, names());
    }
    return key;
  }

  /** Returns all that may stand at the top of a study file. */
  public static List<String> names() {
    return Stream.concat(ALL.keySet().stream(), Stream.of("format", "variables", "settings"))
        .toList();
  }

  /** Returns every key, in the order that a study is written in. */
  public static Collection<Key<?>> all() {
    return ALL.values();
  }

  /** Returns the key as users write it. */
  public String name() {
    return name;
  }

  /** Returns the key's value once a user has written this, after what it held before. */
  T read(Object raw, Path base, Optional<T> earlier) {
    try {
      T later = reader.apply(raw, base);
      return earlier.map(value -> merger.apply(value, later)).orElse(later);
    } catch (InvalidInputException wrong) {
      throw new InvalidInputException(name + ": " + wrong.getMessage(), wrong);
    }
  }

  private static Map<Slot<?>, Key<String>> slotKeys() {
    Map<Slot<?>, Key<String>> keys = new LinkedHashMap<>();
    Slot.all().forEach(slot -> keys.put(slot, of(slot.name(), Values::text)));
    return keys;
  }
}
