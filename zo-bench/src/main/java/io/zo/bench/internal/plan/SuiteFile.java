package io.zo.bench.internal.plan;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Slot;
import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.pose.Posing;
import io.zo.core.Solver;
import io.zo.core.Study;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyReader;
import io.zo.core.internal.study.TomlFile;
import io.zo.core.internal.study.Values;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Spelling;
import io.zo.text.internal.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlTable;

/** Reads a user's suite. Each problem and each solver in it is a part of a study, with a label. */
final class SuiteFile {
  static final int FORMAT = 1;
  private static final int MAX_VARIANTS = 1_000;
  static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "budget",
          "repeats",
          "seed",
          "scoring",
          "plugins",
          "pose",
          "targets",
          "problems",
          "solvers");
  private static final List<Key<?>> OF_THE_SUITE =
      List.of(
          Key.SEED,
          Key.REPEAT,
          Key.SPREAD_STARTS,
          Key.OUT,
          Key.VALIDATION,
          Key.TIME_LIMIT,
          Key.PLUGINS);

  private final TomlFile file;
  private final Map<String, Object> values = new HashMap<>();
  private final List<String> featured = new ArrayList<>();
  private Studies studies;
  private Optional<Posing> posing = Optional.empty();

  private SuiteFile(TomlFile file, List<Path> pluginFolders) {
    this.file = file;
    this.studies = new Studies(pluginFolders);
  }

  /** Reads the file, with plugins from these folders as well as its own. */
  static Plan read(TomlFile file, Path path, List<Path> pluginFolders) {
    return new SuiteFile(file, pluginFolders).plan(path);
  }

  private Plan plan(Path path) {
    file.forEach(file.root(), KEYS, this::readKey);
    for (String key : List.of("problems", "solvers")) {
      if (Values.items(values.getOrDefault(key, List.of())).isEmpty()) {
        throw new InvalidInputException(
            path + " names no " + key + "; add a [[" + key + "]] table for each");
      }
    }
    Plan defaults = Plan.empty((String) values.getOrDefault("name", PlanFile.stem(path)));
    Plan plan =
        defaults
            .withBudget((Long) values.getOrDefault("budget", defaults.budget()))
            .withRuns(
                (Integer) values.getOrDefault("repeats", defaults.repeats()),
                (Long) values.getOrDefault("seed", defaults.seed()),
                values.get("scoring") instanceof Integer seeds
                    ? OptionalInt.of(seeds)
                    : defaults.scoringSeeds());
    for (Task task : readEach("problems", this::task)) {
      plan = plan.with(task);
    }
    for (Entrant entrant : readEach("solvers", this::entrant)) {
      plan = plan.with(entrant);
    }
    return plan.featuring(featured);
  }

  private void readKey(String key, Object value) {
    switch (key) {
      case "format" -> TomlFile.checkFormat(value, FORMAT);
      case "plugins" -> studies = studies.with(Values.paths(value, file.folder()));
      case "name" -> values.put(key, Spelling.title(Values.text(value)));
      case "budget", "seed" -> values.put(key, Values.whole(value));
      case "repeats", "scoring" -> values.put(key, Values.count(value));
      case "pose" -> posing = PoseTable.read(file, value);
      case "targets" ->
          values.put(key, PoseTable.word(key, List.of(Case.OF_THE_GAP, Case.IN_UNITS), value));
      case "problems", "solvers" -> values.put(key, value);
      default -> throw Suggestions.unknown("key", key, KEYS);
    }
  }

  /** Reads each entry of a list, which is a table or a bare name, and says which one it refuses. */
  private <T> List<T> readEach(String key, Function<Object, T> reader) {
    List<T> all = new ArrayList<>();
    file.forEach(
        file.root(),
        KEYS,
        (found, value) -> {
          for (Object item : found.equals(key) ? Values.items(value) : List.of()) {
            try {
              all.add(reader.apply(item));
            } catch (InvalidInputException wrong) {
              String message = String.valueOf(wrong.getMessage());
              throw message.contains(", line ")
                  ? wrong
                  : new InvalidInputException(
                      "entry " + (all.size() + 1) + " of " + key + ": " + message, wrong);
            }
          }
        });
    return all;
  }

  private Task task(Object item) {
    Map<String, Object> extra = new HashMap<>();
    Entries entries =
        entries(
            item,
            Key.PROBLEM,
            Map.of(
                "label",
                Values::text,
                "group",
                Values::text,
                "optimum",
                Values::number,
                "solution",
                Values::numbers,
                "set-aside",
                Values::flag),
            extra);
    if (!entries.withoutSolver().equals(entries)) {
      throw new InvalidInputException("a solver and its settings belong under [[solvers]]");
    }
    Study study = studies.of(entries.without(List.of(Key.BUDGET, Key.WORKERS)));
    Problem problem =
        extra.get("optimum") instanceof Double optimum
            ? study.problem().withOptimum(optimum)
            : study.problem();
    String label =
        entries
            .get(Key.NAME)
            .or(() -> entries.get(Key.PROBLEM))
            .or(() -> entries.get(Key.COMMAND).map(words -> String.join(" ", words)))
            .orElseThrow();
    Task task =
        new Task(
                (String) extra.getOrDefault("label", label),
                study.fingerprint(),
                problem,
                OptionalLong.empty(),
                entries.get(Key.WORKERS).orElse(1),
                Optional.empty(),
                OptionalDouble.empty(),
                traits(extra))
            .solvedAt(
                Values.numbers(extra.getOrDefault("solution", List.of())).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray());
    if (task.isScoredInUnits() && problem.optimum().isEmpty()) {
      throw new InvalidInputException(
          "targets in units are measured from the optimum; give the problem its optimum");
    }
    // A solver is what checks these two.
    Solver unused = studies.of(entries).solver();
    Task posed = posing.map(task::posed).orElse(task);
    return entries.get(Key.BUDGET).map(posed::withBudget).orElse(posed);
  }

  private Map<String, String> traits(Map<String, Object> extra) {
    Map<String, String> traits = new HashMap<>();
    if (extra.get("group") instanceof String group) {
      traits.put(Case.GROUP, group);
    }
    if (extra.get("set-aside") instanceof Boolean aside && aside) {
      traits.put(Case.SET_ASIDE, "yes");
    }
    if (values.get("targets") instanceof String targets) {
      traits.put(Case.TARGETS, targets);
    }
    return traits;
  }

  private Entrant entrant(Object item) {
    Map<String, Object> extra = new HashMap<>();
    Map<String, List<?>> grid = new HashMap<>();
    Entries entries =
        entries(
            item,
            Key.SOLVER,
            Map.of("label", Values::text, "tune", value -> readGrid("", value, grid)),
            extra);
    if (!entries.withoutSolver().values().isEmpty()) {
      throw new InvalidInputException(
          "a solver takes solver, the slots, settings, tune and label; the rest belongs under"
              + " [[problems]]");
    }
    if (grid.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_VARIANTS) {
      throw new InvalidInputException(
          "tune has more than " + Figures.count(MAX_VARIANTS) + " combinations");
    }
    String label =
        Stream.concat(Stream.of(Key.SOLVER), Slot.all().stream().map(Key::of))
            .flatMap(key -> entries.get(key).stream())
            .collect(Collectors.joining(" + "));
    String shown =
        (String) extra.getOrDefault("label", label.isEmpty() ? Solver.DEFAULT_RECIPE : label);
    if (studies.namesADroppedInPlugin(entries)) {
      featured.add(shown);
    }
    return Entrant.of(shown, Entrant.grid(studies.of(entries), grid));
  }

  private Object readGrid(String prefix, Object table, Map<String, List<?>> grid) {
    file.forEach(
        TomlFile.table(table, "a table of PLUGIN.KEY = [VALUES]"),
        (key, value) -> {
          if (value instanceof TomlTable) {
            readGrid(prefix + key + ".", value, grid);
          } else if (!(prefix + key).contains(".") || Values.items(value).isEmpty()) {
            throw new InvalidInputException(
                "tune takes PLUGIN.KEY = [VALUES], with at least one value");
          } else {
            grid.put(prefix + key, Values.items(value));
          }
        });
    return grid;
  }

  private Entries entries(
      Object item,
      Key<String> named,
      Map<String, Function<Object, Object>> readers,
      Map<String, Object> extra) {
    if (item instanceof String name) {
      return studies.respelled(Entries.NONE.with(named, name));
    }
    Entries entries =
        StudyReader.read(
            file,
            TomlFile.table(item, "a name or a table"),
            (typed, value) -> {
              if (Stream.of("pose", "targets").anyMatch(key -> Spelling.alike(key, typed))) {
                throw new InvalidInputException(
                    typed + " is for the whole suite; move it above the first [[...]] table");
              }
              String key = Spelling.among(readers.keySet(), typed);
              Optional.ofNullable(readers.get(key))
                  .ifPresent(reader -> extra.put(key, reader.apply(value)));
              return readers.containsKey(key);
            });
    for (Key<?> key : OF_THE_SUITE) {
      if (entries.get(key).isPresent()) {
        throw entries.refusal(
            key.name(), key.name() + " has no place here: the suite decides it for all runs alike");
      }
    }
    return studies.respelled(entries);
  }
}
