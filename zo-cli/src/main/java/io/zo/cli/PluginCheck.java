package io.zo.cli;

import io.zo.api.Extension;
import io.zo.api.InvalidInputException;
import io.zo.api.PeerSolver;
import io.zo.api.Plugin;
import io.zo.api.Problem;
import io.zo.api.ProblemFamily;
import io.zo.api.Recipe;
import io.zo.api.Slot;
import io.zo.api.Status;
import io.zo.cli.contract.Contracts;
import io.zo.cli.contract.Outcome;
import io.zo.cli.contract.Outcome.Verdict;
import io.zo.core.Catalog;
import io.zo.core.Estimate;
import io.zo.core.Result;
import io.zo.core.Solver;
import io.zo.core.internal.text.Json;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** {@code zo plugins check}: holds extensions to their contracts, and explains each failure. */
final class PluginCheck {
  private static final long TRIAL_BUDGET = 2_000;

  private final Console console;
  private final Catalog catalog;
  private final boolean json;

  private record Subject(String kind, Extension extension, Supplier<List<Outcome>> checks) {}

  PluginCheck(Console console, Catalog catalog, boolean json) {
    this.console = console;
    this.catalog = catalog;
    this.json = json;
  }

  /**
   * Checks the named extensions; else those from plugin folders; else, if there are none, zo's own.
   */
  int run(List<String> names) {
    List<Subject> all = subjects();
    List<String> known = all.stream().map(subject -> subject.extension.name()).distinct().toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw Suggestions.unknown("plugin", name, known);
      }
    }
    List<Subject> chosen =
        all.stream()
            .filter(
                subject ->
                    names.isEmpty()
                        ? catalog.jarOf(subject.extension).isPresent()
                        : names.contains(subject.extension.name()))
            .toList();
    int unloaded = catalog.warnings().size();
    if (chosen.isEmpty() && unloaded == 0) {
      console
          .err()
          .println(
              "No plugin jar was found, so zo's own are checked. Name your jar's folder with"
                  + " --plugins DIR.");
      chosen = all;
    }
    long failed = chosen.stream().filter(subject -> !passes(subject)).count();
    if (!json) {
      console
          .out()
          .println(
              "\n"
                  + (chosen.size() - failed)
                  + " passed, "
                  + failed
                  + " failed"
                  + (unloaded == 0 ? "" : ", " + unloaded + " could not be loaded"));
    }
    return failed + unloaded == 0 ? ExitStatus.RESULT : ExitStatus.FAILED;
  }

  private List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    Slot.all().forEach(slot -> addPlugins(slot, subjects));
    Stream.<Extension>concat(
            catalog.all(Recipe.class).stream(), catalog.all(PeerSolver.class).stream())
        .forEach(
            solver ->
                subjects.add(
                    new Subject(
                        "solver",
                        solver,
                        () ->
                            List.of(
                                tried(
                                    "repeats a run on a noisy bowl",
                                    () -> solve(solver.name()))))));
    catalog
        .all(ProblemFamily.class)
        .forEach(
            family ->
                subjects.add(
                    new Subject(
                        "problem",
                        family,
                        () ->
                            List.of(
                                tried(
                                    "honours its seed at its start",
                                    () -> evaluate(family.name()))))));
    return subjects;
  }

  private <P extends Plugin> void addPlugins(Slot<P> slot, List<Subject> subjects) {
    for (P plugin : catalog.all(slot.type())) {
      subjects.add(
          new Subject(
              slot.name(),
              plugin,
              () -> Contracts.check(slot, () -> catalog.get(slot.type(), plugin.name()))));
    }
  }

  private boolean passes(Subject subject) {
    List<Outcome> outcomes = subject.checks.get();
    boolean passed = outcomes.stream().noneMatch(outcome -> outcome.verdict() == Verdict.FAILED);
    String name = subject.extension.name();
    if (json) {
      List<?> checks =
          outcomes.stream()
              .map(
                  outcome ->
                      new TreeMap<>(
                          Map.of(
                              "title",
                              outcome.title(),
                              "verdict",
                              word(outcome),
                              "detail",
                              outcome.detail())))
              .toList();
      console
          .out()
          .println(
              Json.write(
                  new TreeMap<>(
                      Map.of(
                          "kind",
                          subject.kind,
                          "name",
                          name,
                          "passed",
                          passed,
                          "checks",
                          checks))));
      return passed;
    }
    Table table = new Table("  ", console.width());
    outcomes.stream()
        .filter(outcome -> outcome.verdict() != Verdict.PASSED)
        .forEach(outcome -> table.add(word(outcome), outcome.title() + "\n" + outcome.detail()));
    long good = outcomes.stream().filter(outcome -> outcome.verdict() == Verdict.PASSED).count();
    String jar =
        catalog.jarOf(subject.extension).map(path -> " (" + path.getFileName() + ")").orElse("");
    console
        .out()
        .print(
            subject.kind
                + " "
                + name
                + jar
                + ": "
                + good
                + " of "
                + Figures.count(outcomes.size(), "check")
                + " passed\n"
                + table);
    console.out().flush();
    return passed;
  }

  /** Returns what is wrong with a solver; nothing if all is well. */
  private Optional<String> solve(String name) {
    Problem bowl =
        Problem.minimize((x, seed) -> Math.pow(x[0] - seed % 3 / 10.0, 2) + 2 * x[1] * x[1])
            .from(3, 3);
    Solver solver = Solver.builder(catalog).recipe(name).build().budget(TRIAL_BUDGET);
    Result result = solver.solve(bowl);
    if (result.status() == Status.FAILED) {
      return Optional.of(result.message());
    }
    return Optional.of(
            "Two runs with one seed ended at different points; take all randomness from"
                + " RunContext.random().")
        .filter(unused -> !Arrays.equals(result.x(), solver.solve(bowl).x()));
  }

  private Optional<String> evaluate(String name) {
    Problem problem = catalog.problem(name, Map.of());
    Solver solver = Solver.builder(catalog).build();
    Result first = solver.evaluate(problem, 5);
    if (first.status() == Status.FAILED) {
      return Optional.of(first.message());
    }
    Optional<Double> again =
        solver.evaluate(catalog.problem(name, Map.of()), 5).estimate().map(Estimate::mean);
    return Optional.of(
            "The same five seeds gave different values twice; take all randomness from the seed.")
        .filter(unused -> !first.estimate().map(Estimate::mean).equals(again));
  }

  private static Outcome tried(String title, Supplier<Optional<String>> check) {
    Optional<String> fault;
    try {
      fault = check.get();
    } catch (RuntimeException | LinkageError thrown) {
      fault =
          Optional.of(
              thrown instanceof InvalidInputException
                  ? String.valueOf(thrown.getMessage())
                  : "It threw " + thrown + ".");
    }
    return new Outcome(title, fault.isEmpty() ? Verdict.PASSED : Verdict.FAILED, fault.orElse(""));
  }

  private static String word(Outcome outcome) {
    return outcome.verdict().name().toLowerCase(Locale.ROOT);
  }
}
