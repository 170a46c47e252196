package io.zo.core.internal.study;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.PeerSolver;
import io.zo.api.ProblemFamily;
import io.zo.api.Recipe;
import io.zo.api.Slot;
import io.zo.text.internal.Spelling;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a study says: values by key, the variables' names, and the plugins' settings. Immutable.
 *
 * @param names the variables' names; none if they are not named
 * @param places the file and line of each key or setting that came from a file
 */
public record Entries(
    Map<Key<?>, Object> values,
    List<String> names,
    Map<String, String> settings,
    Map<String, String> places) {
  /** Says nothing. */
  public static final Entries NONE = new Entries(Map.of(), List.of(), Map.of(), Map.of());

  /** Returns the key's value, if the study gives one. */
  @SuppressWarnings("unchecked") // Only the key's own reader makes its value.
  public <T> Optional<T> get(Key<T> key) {
    return Optional.ofNullable((T) values.get(key));
  }

  /** Applies a function to the key's value, if there is one, and adds the line to its refusal. */
  public <T, R> Optional<R> convert(Key<T> key, Function<T, R> function) {
    return get(key).map(value -> at(key.name(), () -> function.apply(value)));
  }

  /** Does work that depends on one key or setting, and adds its line to a refusal. */
  public <R> R at(String key, Supplier<R> work) {
    try {
      return work.get();
    } catch (InvalidInputException wrong) {
      throw refusal(key, String.valueOf(wrong.getMessage()));
    }
  }

  /** Returns the error for a key or setting, with its line if it came from a file. */
  public InvalidInputException refusal(String key, String message) {
    String place = places.get(key);
    return new InvalidInputException(place == null ? message : place + ": " + message);
  }

  /** Sets a key, and drops what belonged to the plugin, problem or command that it replaces. */
  public Entries overriding(Key<?> key, Object raw) {
    Entries kept = this;
    if (values.get(key == Key.COMMAND ? Key.PROBLEM : key) instanceof String old
        && !Spelling.alike(old, raw.toString())) {
      kept = kept.withoutSettingsOf(old);
      kept = key == Key.COMMAND ? kept.without(Key.OF_PROBLEM) : kept;
    }
    if (key == Key.COMMAND || key == Key.PROBLEM) {
      kept = kept.without(List.of(Key.COMMAND, Key.FOLDER, Key.PROBLEM));
    }
    return (key == Key.PROBLEM ? kept.without(Key.OF_CALL_FILES) : kept).with(key, raw);
  }

  /** Sets a key from what a user wrote. Relative paths are taken from the base folder. */
  public <T> Entries with(Key<T> key, Object raw, Path base) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.put(key, key.read(raw, base, get(key)));
    return new Entries(changed, names, settings, placesWithout(key.name()));
  }

  /** Sets a key. Relative paths are taken from the working folder. */
  public Entries with(Key<?> key, Object raw) {
    return with(key, raw, Path.of(""));
  }

  /**
   * Spells the names of the problem, the solver and the plugins as they spell themselves.
   *
   * @param installed gives the names of the extensions of one type
   */
  public Entries respelled(Function<Class<? extends Extension>, Stream<String>> installed) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    BiConsumer<Key<String>, List<Class<? extends Extension>>> respell =
        (key, types) ->
            get(key)
                .map(name -> Spelling.among(types.stream().flatMap(installed).toList(), name))
                .ifPresent(name -> changed.put(key, name));
    respell.accept(Key.PROBLEM, List.of(ProblemFamily.class));
    respell.accept(Key.SOLVER, List.of(Recipe.class, PeerSolver.class));
    Slot.all().forEach(slot -> respell.accept(Key.of(slot), List.of(slot.type())));
    return new Entries(changed, names, settings, places);
  }

  /** Removes keys. */
  public Entries without(Collection<? extends Key<?>> keys) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.keySet().removeAll(keys);
    return new Entries(changed, names, settings, places);
  }

  /** Names the variables. */
  public Entries withNames(List<String> variables) {
    return new Entries(values, List.copyOf(variables), settings, places);
  }

  /** Sets one {@code PLUGIN.KEY}. */
  public Entries withSetting(String key, String value) {
    Map<String, String> changed = new TreeMap<>(settings);
    // Case tells one-letter symbols apart, as in a and A.
    if (key.length() - key.lastIndexOf('.') > 2) {
      changed.keySet().removeIf(old -> Spelling.alike(old, key));
    }
    changed.put(key, value);
    return new Entries(values, names, changed, placesWithout(key));
  }

  /** Returns the settings of one extension, by their keys without its name. */
  public Map<String, String> settingsOf(String owner) {
    Map<String, String> own = new TreeMap<>();
    settings.forEach(
        (key, value) -> {
          if (belongsTo(owner, key)) {
            own.put(key.substring(key.indexOf('.') + 1), value);
          }
        });
    return own;
  }

  /** Removes the settings of one extension. */
  public Entries withoutSettingsOf(String owner) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.keySet().removeIf(key -> belongsTo(owner, key));
    return new Entries(values, names, changed, places);
  }

  /** Removes the recipe, the plugins and their settings. */
  public Entries withoutSolver() {
    String own = get(Key.PROBLEM).orElse("");
    Map<String, String> changed = new TreeMap<>(settings);
    changed.keySet().removeIf(key -> !belongsTo(own, key));
    return new Entries(values, names, changed, places)
        .without(Stream.concat(Stream.of(Key.SOLVER), Slot.all().stream().map(Key::of)).toList());
  }

  Entries placing(String key, String place) {
    Map<String, String> changed = new HashMap<>(places);
    changed.put(key, place);
    return new Entries(values, names, settings, changed);
  }

  /** Tells whether a {@code PLUGIN.KEY} is a setting of this extension. */
  public static boolean belongsTo(String owner, String setting) {
    return Spelling.alike(owner, setting.substring(0, Math.max(0, setting.indexOf('.'))));
  }

  private Map<String, String> placesWithout(String key) {
    Map<String, String> changed = new HashMap<>(places);
    changed.remove(key);
    return changed;
  }
}
