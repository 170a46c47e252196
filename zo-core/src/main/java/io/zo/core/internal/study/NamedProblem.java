package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Setting;
import io.zo.core.internal.evaluation.Untold;
import io.zo.core.internal.wiring.ChosenSettings;
import io.zo.process.internal.CallFiles;
import io.zo.process.internal.Command;
import io.zo.text.internal.Spelling;
import io.zo.text.internal.statement.Kinds;
import io.zo.text.internal.statement.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/**
 * Builds the problem that a study names: a built-in one, or a command.
 *
 * @param families finds a family of built-in problems by name
 * @param problems builds a built-in problem from its name and settings
 * @param simulators makes the objective that runs a command
 */
public record NamedProblem(
    Entries entries,
    Function<String, ProblemFamily> families,
    BiFunction<String, Map<String, String>, Problem> problems,
    Function<Command, Objective> simulators) {
  /** Users configure logging by the name of the public class. */
  static final String LOGGER = "io.zo.core.Study";

  /** Returns the problem, if the study names one. */
  public Optional<Problem> build() {
    if (entries.get(Key.PROBLEM).isPresent() && entries.get(Key.COMMAND).isPresent()) {
      throw new InvalidInputException("give either a problem or a command, not both");
    }
    for (Key<?> key : Key.OF_CALL_FILES) {
      if (entries.get(key).isPresent() && entries.get(Key.COMMAND).isEmpty()) {
        throw entries.refusal(
            key.name(), key.name() + " applies only to a command, and none is given");
      }
    }
    return entries
        .convert(Key.PROBLEM, families)
        .map(this::builtIn)
        .map(this::withItsOwnOutputs)
        .or(() -> entries.convert(Key.COMMAND, Command::of).map(this::external))
        .or(
            () ->
                entries.get(Key.TOLD).filter(told -> told).map(unused -> outside(Untold.OBJECTIVE)))
        .map(base -> StudyProblem.adjust(base, entries))
        .map(this::withReadableLimits);
  }

  /** Other names, or another order, would put a built-in problem's numbers under wrong labels. */
  private Problem withItsOwnOutputs(Problem builtIn) {
    List<String> own = builtIn.outputs();
    List<String> given = entries.get(Key.OUTPUTS).orElse(own);
    if (own.isEmpty() ? given.size() > 1 : !given.equals(own)) {
      throw entries.refusal(
          Key.OUTPUTS.name(),
          own.isEmpty()
              ? "this built-in problem has one output"
              : "this built-in problem's outputs are " + String.join(", ", own));
    }
    List<String> kept = entries.get(Key.CONSTRAINTS).orElse(builtIn.constraints());
    List<String> dropped =
        builtIn.constraints().stream().filter(text -> !kept.contains(text)).toList();
    if (!dropped.isEmpty()) {
      LoggerFactory.getLogger(LOGGER)
          .warn(
              "warning: the constraints given replace the problem's own: {}.",
              String.join("; ", dropped));
    }
    return builtIn;
  }

  /** A run would refuse them too, but without their line. */
  private Problem withReadableLimits(Problem problem) {
    entries.at(Key.CONSTRAINTS.name(), () -> Limits.of(problem));
    Kinds.of(problem);
    return problem;
  }

  private Problem builtIn(ProblemFamily family) {
    String name = family.name();
    List<String> declared = family.settings().stream().map(Setting::key).toList();
    Map<String, String> settings = new TreeMap<>();
    entries
        .settingsOf(name)
        .forEach((key, value) -> settings.put(Spelling.among(declared, key), value));
    Key.OF_PROBLEM.forEach(
        key -> entries.get(key).ifPresent(value -> settings.put(key.name(), value.toString())));
    settings.computeIfPresent("noise", (key, kind) -> Spelling.among(List.of("none"), kind));
    // Asking for no added noise, or for the usual start, is no mistake where there is no other
    // choice.
    Map.of("noise", "none", "start-factor", "1.0")
        .forEach(
            (key, usual) -> {
              if (!declared.contains(key)) {
                settings.remove(key, usual);
              }
            });
    if (settings.containsKey("sigma")
        && declared.contains("noise")
        && !settings.containsKey("noise")) {
      LoggerFactory.getLogger(LOGGER).warn("sigma has no effect until a kind of noise is chosen.");
    }
    if (entries.get(Key.TIMEOUT).isPresent()) {
      LoggerFactory.getLogger(LOGGER)
          .warn(
              "warning: timeout has no effect on a built-in problem, as it limits one call of a"
                  + " command; time-limit limits the run.");
    }
    settings.forEach(
        (key, value) ->
            entries.at(
                entries.settingsOf(name).containsKey(key) ? name + "." + key : key,
                () ->
                    new ChosenSettings(
                        List.of(family), Map.of(), Map.of(name + "." + key, value))));
    int given = entries.get(Key.X0).map(List::size).orElse(1);
    if (given > 1 && declared.contains("dim")) {
      settings.putIfAbsent("dim", Integer.toString(given));
    }
    return problems.apply(name, settings);
  }

  private Problem external(Command command) {
    Command simulator = command.named(entries.names());
    simulator = entries.get(Key.FOLDER).map(simulator::in).orElse(simulator);
    simulator = entries.get(Key.TIMEOUT).map(simulator::limitedTo).orElse(simulator);
    CallFiles files = simulator.files();
    files = entries.convert(Key.TEMPLATES, files::filling).orElse(files);
    files = entries.convert(Key.COPY, files::copying).orElse(files);
    files = entries.convert(Key.REPLY, files::replyingIn).orElse(files);
    return outside(simulators.apply(simulator.with(files)));
  }

  /** Returns the problem of a simulator that only the study describes. */
  private Problem outside(Objective objective) {
    for (Key<?> key : Key.OF_PROBLEM) {
      if (key != Key.DIM && entries.get(key).isPresent()) {
        throw entries.refusal(key.name(), key.name() + " applies only to a built-in problem");
      }
    }
    List<Double> start =
        entries
            .get(Key.X0)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        (objective == Untold.OBJECTIVE ? "a run" : "a command")
                            + " needs a start: give --x0, or [variables] in a study file"));
    int dimension =
        entries
            .get(Key.DIM)
            .orElse(entries.names().isEmpty() ? start.size() : entries.names().size());
    if (dimension < 1 || dimension > Problem.MAX_DIMENSION) {
      throw entries.refusal(
          Key.DIM.name(),
          "a problem has 1 to " + Problem.MAX_DIMENSION + " variables, not " + dimension);
    }
    return Problem.minimize(objective).from(new double[dimension]).threadSafe();
  }
}
