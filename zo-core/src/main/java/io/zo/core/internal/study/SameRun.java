package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Slot;
import io.zo.text.internal.Spelling;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Holds a study to the one that began its run. Calls that were asked for may be under way, so
 * nothing may change that would make the run ask for others.
 */
public final class SameRun {
  /** Left out, these are the run's. */
  private static final List<Key<?>> INHERITED = List.of(Key.SEED, Key.VALIDATION, Key.COMMAND);

  private SameRun() {}

  /** Refuses what differs, except in the problem's shape, which every resume checks. */
  public static void require(Entries stored, Entries study, Problem problem, String defaultRecipe) {
    Map<String, String> before = traits(stored, stored, stored.names(), defaultRecipe);
    Map<String, String> now = traits(study, stored, StudyProblem.names(problem), defaultRecipe);
    INHERITED.stream()
        .filter(key -> study.get(key).isEmpty())
        .forEach(key -> Stream.of(before, now).forEach(traits -> traits.remove(key.name())));
    for (String trait : Stream.concat(before.keySet().stream(), now.keySet().stream()).toList()) {
      String was = before.getOrDefault(trait, "none");
      String is = now.getOrDefault(trait, "none");
      if (!was.equals(is)) {
        throw new InvalidInputException(
            "the run in %s has another %s (%s, not %s), which cannot change; name a new folder"
                .formatted(study.get(Key.OUT).orElseThrow(), trait, was, is));
      }
    }
  }

  /** A smaller budget is no mistake: the study that began a run outlives the run's extension. */
  public static boolean raisesBudget(Entries stored, Entries study) {
    long before = stored.get(Key.BUDGET).orElse(0L);
    long now = study.get(Key.BUDGET).orElse(before);
    if (now < before) {
      LoggerFactory.getLogger(NamedProblem.LOGGER)
          .warn("warning: the run keeps its budget of {}, which can only grow.", before);
    }
    return now > before;
  }

  /** Returns what decides the calls of a study, spelt as in the stored one. */
  private static Map<String, String> traits(
      Entries study, Entries stored, List<String> names, String defaultRecipe) {
    Map<String, String> traits = new TreeMap<>();
    Stream.concat(INHERITED.stream(), Key.OF_PROBLEM.stream().filter(key -> key != Key.DIM))
        .forEach(key -> study.get(key).ifPresent(value -> traits.put(key.name(), "" + value)));
    Entries solved = study.with(Key.SOLVER, study.get(Key.SOLVER).orElse(defaultRecipe));
    Stream.concat(
            Stream.of(Key.PROBLEM, Key.SOLVER),
            Slot.all().stream().filter(slot -> slot != Slot.EVALUATOR).map(Key::of))
        .forEach(
            key ->
                solved
                    .get(key)
                    .map(name -> Spelling.among(stored.get(key).stream().toList(), name))
                    .ifPresent(name -> traits.put(key.name(), name)));
    traits.put("list of names", names.isEmpty() ? "none" : names.toString());
    study
        .settings()
        .forEach(
            (key, value) -> traits.put(Spelling.among(stored.settings().keySet(), key), value));
    return traits;
  }
}
