package io.zo.cli;

import io.zo.api.Extension;
import io.zo.api.Recipe;
import io.zo.api.Setting;
import io.zo.api.internal.Safeguard;
import io.zo.core.internal.text.Json;
import io.zo.text.internal.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Extensions and their settings, as text or as JSON, from their own declarations. */
final class Listing {
  private Listing() {}

  static String describe(Setting<?> setting) {
    Object value = setting.defaultValue();
    String shown = value instanceof Double number ? Figures.rounded(number, 10) : value.toString();
    return setting.description()
        + " ["
        + setting.allowed()
        + (shown.isEmpty() ? "" : "; default " + shown)
        + "]";
  }

  static String json(String kind, Extension extension) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("kind", kind);
    keys.put("name", extension.name());
    keys.put("description", extension.description());
    keys.put("settings", extension.settings().stream().map(Listing::json).toList());
    if (extension instanceof Recipe recipe) {
      keys.put("presets", presets(recipe));
    }
    if (extension instanceof Safeguard.Source) {
      keys.put("safeguards", safeguards(extension).stream().map(Safeguard::name).toList());
    }
    return Json.write(keys);
  }

  static Map<String, String> presets(Recipe recipe) {
    return new TreeMap<>(recipe.presets());
  }

  static List<Safeguard> safeguards(Extension extension) {
    return extension instanceof Safeguard.Source source ? source.safeguards() : List.of();
  }

  private static Map<String, Object> json(Setting<?> setting) {
    return new TreeMap<>(
        Map.of(
            "key",
            setting.key(),
            "default",
            setting.defaultValue(),
            "allowed",
            setting.allowed(),
            "description",
            setting.description()));
  }
}
