package io.zo.core.internal.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Tells whether two stored studies judge a point alike. Their starts, bounds, grids and solvers may
 * differ, since those only say where and how to search.
 */
public final class SameProblem {
  private SameProblem() {}

  /** Returns the first thing that differs, with both its values, as part of a sentence. */
  public static Optional<String> difference(Entries a, Entries b) {
    Map<String, Object> other = traits(b);
    return traits(a).entrySet().stream()
        .filter(trait -> !Objects.equals(trait.getValue(), other.get(trait.getKey())))
        .map(
            trait ->
                trait.getKey()
                    + " is "
                    + trait.getValue()
                    + " in one, and "
                    + other.get(trait.getKey())
                    + " in the other")
        .findFirst();
  }

  private static Map<String, Object> traits(Entries study) {
    Map<String, Object> traits = new LinkedHashMap<>();
    for (Key<?> key :
        List.of(
            Key.PROBLEM,
            Key.COMMAND,
            Key.TEMPLATES,
            Key.COPY,
            Key.REPLY,
            Key.RESIDUALS,
            Key.NOISE,
            Key.SIGMA,
            Key.MAXIMIZE,
            Key.OUTPUTS,
            Key.OBJECTIVE,
            Key.CONSTRAINTS)) {
      traits.put(key.name(), study.get(key).map(Object::toString).orElse("none"));
    }
    traits.put(
        "the command's folder",
        study.get(Key.FOLDER).map(Path::normalize).map(Path::toString).orElse("none"));
    traits.put("the number of variables", study.get(Key.X0).map(List::size).orElse(0));
    traits.put("the list of names", study.names());
    traits.put(
        "the problem's table of settings",
        study.get(Key.PROBLEM).map(study::settingsOf).orElse(Map.of()));
    return traits;
  }
}
