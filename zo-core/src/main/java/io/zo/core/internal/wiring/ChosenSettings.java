package io.zo.core.internal.wiring;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.Setting;
import io.zo.api.Settings;
import io.zo.api.internal.base.NearestNames;
import io.zo.text.internal.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Values keyed by {@code NAME.KEY}, checked against what the extensions declare. */
public final class ChosenSettings {
  private final Map<String, String> values = new HashMap<>();

  /**
   * Checks and keeps the values.
   *
   * @param presets a recipe's values; those for extensions that are not in use are dropped
   * @param choices the user's values, each of which must name a declared setting
   */
  public ChosenSettings(
      List<? extends Extension> owners, Map<String, String> presets, Map<String, String> choices) {
    Map<String, Setting<?>> declared = new LinkedHashMap<>();
    for (Extension owner : owners) {
      owner.settings().forEach(setting -> declared.put(key(owner, setting), setting));
    }
    List<String> names = owners.stream().map(Extension::name).toList();
    presets.forEach(
        (key, value) -> {
          if (names.contains(ownerOf(key))) {
            values.put(key, value);
          }
        });
    choices.forEach(
        (typed, value) -> {
          String key = Spelling.among(declared.keySet(), typed);
          Setting<?> setting = declared.get(key);
          values.put(key, setting == null ? value : respelled(setting, value));
        });
    new TreeMap<>(values).forEach((key, value) -> check(key, value, declared, names));
  }

  /** Returns the values as one extension sees them. */
  public Settings of(Extension owner) {
    return new Settings() {
      @Override
      public <T> T get(Setting<T> setting) {
        String value = values.get(key(owner, setting));
        return value == null ? setting.defaultValue() : setting.parse(value).orElseThrow();
      }
    };
  }

  /** Returns the first reading of the value that the setting allows, or else the value. */
  private static String respelled(Setting<?> setting, String value) {
    return Stream.of(
            value,
            setting.defaultValue() instanceof Integer
                ? Spelling.whole(value)
                : Spelling.decimal(value),
            Spelling.flag(value).map(String::valueOf).orElse(value),
            Spelling.hyphenated(value))
        .filter(reading -> setting.parse(reading).isPresent())
        .findFirst()
        .orElse(value);
  }

  private static void check(
      String key, String value, Map<String, Setting<?>> declared, List<String> names) {
    Setting<?> setting = declared.get(key);
    if (setting == null) {
      String owner = ownerOf(key);
      List<String> siblings =
          declared.keySet().stream().filter(other -> ownerOf(other).equals(owner)).toList();
      String advice =
          names.contains(owner)
              ? siblings.isEmpty()
                  ? owner + " has no settings."
                  : NearestNames.advice(key, siblings)
              : "In use are "
                  + String.join(", ", names)
                  + ". "
                  + NearestNames.advice(key, declared.keySet());
      throw new InvalidInputException("unknown setting '" + key + "'. " + advice);
    }
    if (setting.parse(value).isEmpty()) {
      String advice = "";
      if (value.matches("\\s*[+-]?\\d+,\\d+.*")) {
        advice = "; write decimals with a point, not a comma";
      }
      throw new InvalidInputException(
          key + " must be " + setting.allowed() + ", not '" + value + "'" + advice);
    }
  }

  private static String key(Extension owner, Setting<?> setting) {
    return owner.name() + "." + setting.key();
  }

  private static String ownerOf(String key) {
    return key.substring(0, Math.max(0, key.indexOf('.')));
  }
}
