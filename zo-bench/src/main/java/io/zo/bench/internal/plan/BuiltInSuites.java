package io.zo.bench.internal.plan;

import io.zo.bench.internal.data.Case;
import io.zo.core.Catalog;
import io.zo.problems.Constrained;
import io.zo.problems.Discrete;
import io.zo.problems.MoreWild;
import io.zo.problems.Simulations;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * zo's own suites. A quick one has fewer cases, smaller budgets and fewer repeats, but every
 * solver.
 */
public final class BuiltInSuites {
  /** The suites' names. */
  public static final List<String> NAMES =
      List.of(
          "paper",
          "more-wild",
          "simulation",
          "limit",
          "rough-relative",
          "rough-lognormal",
          "rough-bowl",
          "small-budget",
          "constrained",
          "discrete");

  private static final long PAPER_BUDGET = 300_000;
  private static final long QUICK_BUDGET = 20_000;
  private static final Map<String, String> BY_TARGETS =
      Map.of(Case.TARGETS, "yes", Case.GROUP, "All cases");

  private final Catalog catalog = Catalog.fromClassPath();
  private final boolean quick;

  private BuiltInSuites(boolean quick) {
    this.quick = quick;
  }

  /** Returns the plan of a suite. */
  public static Plan plan(String name, boolean quick) {
    BuiltInSuites suites = new BuiltInSuites(quick);
    return switch (name) {
      case "paper" -> suites.paper();
      case "more-wild" -> suites.againstPeers(name, suites.moreWild(), 3);
      case "simulation" -> suites.againstPeers(name, suites.simulation(), 31);
      case "limit" -> suites.limitWithoutBobyqa();
      case "rough-relative" -> suites.moreWildByTargets(name, "rel-independent", "0.01", 100);
      case "rough-lognormal" -> suites.moreWildByTargets(name, "lognormal-independent", "1", 100);
      case "rough-bowl" -> suites.untuned(name, suites.bowls(), 21);
      case "small-budget" -> suites.moreWildByTargets(name, "none", "0", 20);
      case "constrained" -> suites.constrained();
      case "discrete" -> suites.discrete();
      default -> throw Suggestions.unknown("suite", name, NAMES);
    };
  }

  private Plan paper() {
    long budget = quick ? QUICK_BUDGET : PAPER_BUDGET;
    List<Task> tasks = new ArrayList<>();
    for (String start : List.of("paper", "standard")) {
      for (MoreWild.Instance instance : MoreWild.paper()) {
        for (String noise : quick ? List.of("abs-normal") : List.of("abs-normal", "rel-normal")) {
          for (String sigma : quick ? List.of("1e-3") : List.of("1e-3", "1e-5")) {
            Map<String, String> settings =
                Map.of(
                    "noise",
                    noise,
                    "sigma",
                    sigma,
                    "start-factor",
                    start.equals("paper") ? "10" : "1");
            String label =
                String.join(" ", instance.function(), noise, sigma) + ", " + start + " start";
            String group = start.equals("paper") ? "The paper's start" : "The standard start";
            tasks.add(
                task(
                    label,
                    instance.function(),
                    settings,
                    budget,
                    Map.of(Case.START, start, Case.GROUP, group)));
          }
        }
      }
    }
    tasks.add(
        task(
            "l1-regression",
            "l1-regression",
            Map.of(),
            budget,
            Map.of(Case.START, "paper", Case.GROUP, "Nonsmooth")));
    List<Entrant> entrants =
        List.of(
            Contestants.plain("auto"),
            Contestants.asInThePaper("fd-norm", "norm"),
            Contestants.asInThePaper("fd-ipqn", "ipqn"),
            Contestants.stochasticGradient("fd-sg"),
            Contestants.stochasticGradient("ss-sg"));
    return Plan.builtIn(
        "paper",
        quick,
        tasks,
        entrants,
        5,
        List.of(
            Contestants.SG_NOTE,
            "As in the paper, fd-norm and fd-ipqn use gamma = 0.99 where sigma is 1e-5."));
  }

  private List<Task> moreWild() {
    long multiple = quick ? 200 : 1_000;
    List<Task> tasks = new ArrayList<>();
    tasks.addAll(moreWild("none", "0.01", multiple, Map.of(Case.GROUP, "Without noise")));
    tasks.addAll(
        moreWild(
            "abs-normal", "0.01", multiple, Map.of(Case.GROUP, "Absolute noise, sigma = 0.01")));
    return tasks;
  }

  /** Returns the instances with one kind of noise, and budgets of a multiple of d + 1. */
  private List<Task> moreWild(
      String noise, String sigma, long multiple, Map<String, String> traits) {
    List<MoreWild.Instance> instances = MoreWild.suite();
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < instances.size(); i += quick ? 6 : 1) {
      MoreWild.Instance instance = instances.get(i);
      String factor = Figures.brief(instance.startFactor());
      Map<String, String> settings =
          Map.of(
              "dim",
              "" + instance.dim(),
              "residuals",
              "" + instance.residuals(),
              "start-factor",
              factor,
              "noise",
              noise,
              "sigma",
              sigma);
      String label =
          instance.function()
              + " d="
              + instance.dim()
              + (factor.equals("1") ? "" : " x" + factor)
              + (noise.equals("none") ? "" : ", noisy");
      tasks.add(
          task(label, instance.function(), settings, multiple * (instance.dim() + 1), traits));
    }
    return tasks;
  }

  private Plan moreWildByTargets(String name, String noise, String sigma, long multiple) {
    return untuned(name, moreWild(noise, sigma, multiple, BY_TARGETS), 5);
  }

  private List<Task> bowls() {
    return List.of(
        bowl("ripple", "0.5", 4, 1_000),
        bowl("lognormal-independent", "1", 6, 700),
        bowl("abs-independent", "0.1", 10, 60));
  }

  private Task bowl(String noise, String sigma, int dim, long budget) {
    Map<String, String> settings = Map.of("dim", "" + dim, "noise", noise, "sigma", sigma);
    return task("bowl d=" + dim + ", " + noise, "bowl", settings, budget, BY_TARGETS);
  }

  private Plan untuned(String name, List<Task> tasks, int repeats) {
    return Plan.builtIn(
        name, quick, tasks, Contestants.untuned(), repeats, List.of(Contestants.UNTUNED_NOTE));
  }

  private List<Task> simulation() {
    List<Task> tasks = new ArrayList<>();
    for (long base : quick ? List.of(1_000L) : List.of(1_000L, 10_000L)) {
      for (String name : Simulations.names()) {
        long budget = Simulations.problem(name).dimension() > 10 ? 10 * base : base;
        String group = Figures.count(base) + " evaluations, or ten times that above 10 variables";
        tasks.add(
            task(
                name + " at " + Figures.count(budget),
                name,
                Map.of(),
                budget,
                Map.of(Case.GROUP, group)));
      }
    }
    return tasks;
  }

  private Plan constrained() {
    List<Task> tasks = new ArrayList<>();
    for (String name : Constrained.names()) {
      tasks.add(task(name, name, Map.of(), 2_000, Map.of(Case.GROUP, "Simulation models")));
    }
    List<Integer> numbers = Constrained.hockSchittkowskiNumbers();
    for (int i = 0; i < numbers.size(); i += quick ? 6 : 1) {
      int number = numbers.get(i);
      long budget = 200L * (Constrained.hockSchittkowski(number).dimension() + 1);
      tasks.add(
          task(
              "hs" + number,
              "hock-schittkowski",
              Map.of("number", "" + number),
              budget,
              Map.of(Case.GROUP, "Hock-Schittkowski")));
    }
    List<Entrant> entrants = List.of(Contestants.plain("auto"), Contestants.penalty());
    return Plan.builtIn(
        "constrained", quick, tasks, entrants, 31, List.of(Contestants.PENALTY_NOTE));
  }

  private Plan discrete() {
    List<Task> tasks = new ArrayList<>();
    for (String name : Discrete.names()) {
      tasks.add(task(name, name, Map.of(), 2_000, Map.of(Case.GROUP, "Simulation models")));
    }
    Map<String, String> functions = Map.of(Case.GROUP, "Test functions");
    for (int instance = 1; instance <= (quick ? 1 : 5); instance++) {
      Map<String, String> settings = Map.of("instance", "" + instance);
      tasks.add(task("whole-quadratic " + instance, "whole-quadratic", settings, 5_000, functions));
    }
    tasks.add(task("decades", "decades", Map.of(), 3_000, functions));
    String why = "auto runs alone, as no other solver takes whole variables.";
    return Plan.builtIn(
        "discrete", quick, tasks, List.of(Contestants.plain("auto")), 31, List.of(why));
  }

  private List<Task> limit() {
    List<Task> tasks = new ArrayList<>();
    for (ReferenceCase reference : ReferenceCase.all()) {
      Map<String, String> traits =
          Map.of(
              Case.GROUP,
              "Reference cases",
              Case.BEST_REFERENCE,
              String.valueOf(reference.gaps().get("best")));
      Task plain =
          task(
              reference.label(),
              reference.function(),
              reference.settings(),
              ReferenceCase.BUDGET,
              traits);
      Task task =
          new Task(
              plain.label(),
              plain.identity(),
              plain.problem(),
              plain.budget(),
              1,
              reference.limit(),
              plain.traits());
      if (!quick || List.of("osborne2", "heart8ls").contains(reference.function())) {
        tasks.add(quick ? task.withBudget(QUICK_BUDGET) : task);
      }
    }
    return tasks;
  }

  private Plan limitWithoutBobyqa() {
    List<Entrant> entrants =
        Contestants.field().stream().filter(entrant -> !entrant.label().equals("bobyqa")).toList();
    String why =
        "bobyqa is left out: at 50 variables its own arithmetic takes half a minute a run. Add it"
            + " with --solver bobyqa.";
    return Plan.builtIn("limit", quick, limit(), entrants, 15, List.of(Contestants.PEER_NOTE, why));
  }

  private Plan againstPeers(String name, List<Task> tasks, int repeats) {
    return Plan.builtIn(
        name, quick, tasks, Contestants.field(), repeats, List.of(Contestants.PEER_NOTE));
  }

  private Task task(
      String label,
      String function,
      Map<String, String> settings,
      long budget,
      Map<String, String> traits) {
    Map<String, String> all = new HashMap<>(traits);
    all.put(Case.FUNCTION, function);
    Stream.of(Case.NOISE, Case.SIGMA)
        .filter(settings::containsKey)
        .forEach(key -> all.put(key, settings.get(key)));
    return new Task(
        label,
        function + new TreeMap<>(settings),
        catalog.problem(function, settings),
        OptionalLong.of(budget),
        1,
        OptionalDouble.empty(),
        all);
  }
}
