package io.zo.core.internal.run;

import io.zo.core.internal.inference.Outlook;
import io.zo.core.internal.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of a result that hold its outlook. */
public final class OutlookJson {
  private static final Json.Fields EMPTY = new Json.Fields(Map.of());

  private OutlookJson() {}

  static Map<String, @Nullable Object> keys(Outlook outlook) {
    Map<String, Object> profiles = new LinkedHashMap<>();
    outlook.profiles().forEach((name, profile) -> profiles.put(name, of(profile)));
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("optimum", outlook.optimum().map(OutlookJson::of).orElse(null));
    keys.put("whyNoOptimum", outlook.doubt().isEmpty() ? null : outlook.doubt());
    keys.put("marks", outlook.marks());
    keys.put("profiles", profiles);
    return keys;
  }

  /** Returns the outlook of a stored result. */
  public static Outlook read(Json.Fields keys) {
    if (!keys.has("optimum")) {
      String doubt = "The release that stored this result gave no intervals. Extend the run.";
      return new Outlook(Optional.empty(), doubt, Map.of(), Map.of());
    }
    Json.Fields marked = keys.object("marks").orElse(EMPTY);
    Map<String, String> marks = new LinkedHashMap<>();
    marked.values().keySet().forEach(name -> marks.put(name, marked.text(name)));
    Json.Fields profiled = keys.object("profiles").orElse(EMPTY);
    Map<String, Outlook.Profile> profiles = new LinkedHashMap<>();
    for (String name : profiled.values().keySet()) {
      profiled.object(name).ifPresent(profile -> profiles.put(name, profile(profile)));
    }
    return new Outlook(
        keys.object("optimum").map(OutlookJson::location),
        keys.values().get("whyNoOptimum") instanceof String doubt ? doubt : "",
        marks,
        profiles);
  }

  private static Map<String, Object> of(Outlook.Location optimum) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("low", optimum.low());
    keys.put("high", optimum.high());
    keys.put("gainLeft", optimum.gainLeft());
    keys.put("gainLeftAtMost", optimum.gainLeftAtMost());
    keys.put("gainFromFourfoldBudget", optimum.gainFromFourfoldBudget());
    return keys;
  }

  private static Outlook.Location location(Json.Fields keys) {
    return new Outlook.Location(
        ends(keys, "low", Double.NEGATIVE_INFINITY),
        ends(keys, "high", Double.POSITIVE_INFINITY),
        keys.number("gainLeft"),
        keys.number("gainLeftAtMost"),
        keys.number("gainFromFourfoldBudget"));
  }

  private static List<Double> ends(Json.Fields keys, String name, double open) {
    return keys.list(name, Double.class).stream().map(end -> end.isNaN() ? open : end).toList();
  }

  private static Map<String, Object> of(Outlook.Profile profile) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("basis", profile.measured() ? "measured" : "modelled");
    keys.put("at", profile.at());
    keys.put("change", profile.change());
    keys.put("low", profile.low());
    keys.put("high", profile.high());
    return keys;
  }

  private static Outlook.Profile profile(Json.Fields keys) {
    return new Outlook.Profile(
        keys.text("basis").equals("measured"),
        keys.list("at", Double.class),
        keys.list("change", Double.class),
        keys.list("low", Double.class),
        keys.list("high", Double.class));
  }
}
