package io.zo.bench.internal.plan;

import io.zo.api.Problem;
import io.zo.api.Slot;
import io.zo.bench.internal.data.Case;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.internal.run.RunOptions;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plans the race of zo's solvers on one problem of a user's, with the user's own solver. */
public final class StudyRace {
  private static final Key<String> EVALUATOR = Key.of(Slot.EVALUATOR);

  /** The keys that choose a method. The evaluator only says where calls are made. */
  private static final List<Key<String>> METHOD =
      Stream.concat(Stream.of(Key.SOLVER), Slot.all().stream().map(Key::of))
          .filter(key -> key != EVALUATOR)
          .toList();

  private static final List<Key<?>> OF_THE_RUNS =
      List.of(
          Key.BUDGET,
          Key.SEED,
          Key.REPEAT,
          Key.SPREAD_STARTS,
          Key.OUT,
          Key.VALIDATION,
          Key.WORKERS,
          Key.PLUGINS);

  private StudyRace() {}

  /** Returns the race on a problem, at the budget that a solver gives it by default. */
  public static Plan of(String name, Problem problem) {
    return plan(name, "", problem, Entries.NONE, List.of(), Study.empty());
  }

  static Plan read(Path path, List<Path> pluginFolders) {
    Entries typed = StudyReader.read(path);
    Studies studies = new Studies(pluginFolders).with(typed.get(Key.PLUGINS).orElse(List.of()));
    // Built whole first, so that a mistake is named with its line.
    Study whole = Study.read(path).with("plugins", studies.pluginFolders());
    Problem problem = whole.problem();
    Solver unused = whole.solver();

    Entries entries = studies.respelled(typed);
    Entries ofProblem = entries.withoutSolver();
    Entries ofSolver = except(entries, ofProblem);
    Entries method =
        ofSolver.without(List.of(EVALUATOR)).withoutSettingsOf(ofSolver.get(EVALUATOR).orElse(""));
    Study common = studies.of(except(ofSolver, method));
    String label = label(method);
    Entrant own = Entrant.of(label, Entrant.grid(studies.of(ofSolver), Map.of()));
    String identity = studies.of(ofProblem.without(OF_THE_RUNS)).fingerprint();
    return plan(
            typed.get(Key.NAME).orElse("study"), identity, problem, entries, List.of(own), common)
        .featuring(List.of(label))
        .noting("The study's own solver is " + label + ".");
  }

  private static Plan plan(
      String name,
      String identity,
      Problem problem,
      Entries entries,
      List<Entrant> own,
      Study common) {
    Task task =
        new Task(
            name,
            identity,
            problem,
            OptionalLong.empty(),
            entries.get(Key.WORKERS).orElse(1),
            entries.get(Key.TIME_LIMIT),
            OptionalDouble.empty(),
            Map.of(Case.STUDY, ""));
    Plan plan = Plan.empty(name).with(task).noting(Contestants.STUDY_NOTE);
    for (Entrant entrant :
        Stream.concat(own.stream(), Contestants.onAStudy(common).stream()).toList()) {
      boolean entered =
          plan.entrants().stream().anyMatch(other -> other.label().equals(entrant.label()));
      plan = entered ? plan : plan.with(entrant);
    }
    return plan.withBudget(entries.get(Key.BUDGET).orElse(RunOptions.defaultBudget(problem)))
        .withRuns(
            entries.get(Key.REPEAT).orElse(plan.repeats()),
            entries.get(Key.SEED).orElse(plan.seed()),
            entries
                .get(Key.VALIDATION)
                .filter(seeds -> seeds > 0)
                .map(OptionalInt::of)
                .orElse(plan.scoringSeeds()));
  }

  private static Entries except(Entries all, Entries part) {
    Map<String, String> settings = new TreeMap<>(all.settings());
    settings.keySet().removeAll(part.settings().keySet());
    return new Entries(all.without(part.values().keySet()).values(), List.of(), settings, Map.of());
  }

  private static String label(Entries method) {
    Entries named = method.with(Key.SOLVER, method.get(Key.SOLVER).orElse(Solver.DEFAULT_RECIPE));
    return Stream.concat(
            METHOD.stream().flatMap(key -> named.get(key).stream()),
            named.settings().entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue()))
        .collect(Collectors.joining(" + "));
  }
}
