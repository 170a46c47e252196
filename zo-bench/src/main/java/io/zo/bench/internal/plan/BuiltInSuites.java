package io.zo.bench.internal.plan;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.pose.Posing;
import io.zo.core.Catalog;
import io.zo.problems.Constrained;
import io.zo.problems.Discrete;
import io.zo.problems.MoreWild;
import io.zo.problems.Simulations;
import io.zo.problems.internal.Solutions;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * zo's own suites. A quick one has fewer cases, smaller budgets and fewer repeats, but every
 * solver.
 */
public final class BuiltInSuites {
  private static final String POSED = "posed-";

  /** Each of these also has a posed form. The others are held against figures from elsewhere. */
  private static final List<String> POSABLE =
      List.of(
          "simulation",
          "rough-relative",
          "rough-lognormal",
          "rough-bowl",
          "small-budget",
          "constrained",
          "discrete",
          "constrained-exact",
          "constrained-rounded",
          "constrained-noisy");

  /** The suites' names. */
  public static final List<String> NAMES =
      Stream.of(
              Stream.of("paper", "more-wild", "limit"),
              POSABLE.stream(),
              POSABLE.stream().map(POSED::concat))
          .flatMap(names -> names)
          .toList();

  /** Each size from 2 to 15 variables, three times: of which once set aside. */
  private static final int GENERATED_PROGRAMS = 42;

  private static final long PAPER_BUDGET = 300_000;
  private static final long QUICK_BUDGET = 20_000;
  private static final Map<String, String> BY_TARGETS = byTargets("All cases");
  private static final Posing AFRESH =
      new Posing(true, Posing.Start.NEAR, Posing.Boxing.SOMETIMES, Posing.ALL_DIGITS, 0);

  private final Catalog catalog = Catalog.fromClassPath();
  private final boolean quick;

  private BuiltInSuites(boolean quick) {
    this.quick = quick;
  }

  /** Returns the plan of a suite. */
  public static Plan plan(String name, boolean quick) {
    if (!NAMES.contains(name)) {
      throw Suggestions.unknown("suite", name, NAMES);
    }
    BuiltInSuites suites = new BuiltInSuites(quick);
    return name.startsWith(POSED) ? suites.posed(name) : suites.plain(name);
  }

  private Plan plain(String name) {
    return switch (name) {
      case "paper" -> paper();
      case "more-wild" -> againstPeers(name, moreWild(), 3);
      case "simulation" -> againstPeers(name, simulation(), 31);
      case "limit" -> limitWithoutBobyqa();
      case "rough-relative" -> moreWildByTargets(name, "rel-independent", "0.01", 100);
      case "rough-lognormal" -> moreWildByTargets(name, "lognormal-independent", "1", 100);
      case "rough-bowl" -> untuned(name, bowls(), 21);
      case "small-budget" -> moreWildByTargets(name, "none", "0", 20);
      case "constrained" -> constrained();
      case "discrete" -> discrete();
      case "constrained-exact" -> fewCallsWithLimits(name, Posing.ALL_DIGITS, 0, 10);
      case "constrained-rounded" -> fewCallsWithLimits(name, 6, 0, 10);
      case "constrained-noisy" -> fewCallsWithLimits(name, Posing.ALL_DIGITS, 0.01, 25);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private Plan posed(String name) {
    Plan plain = plain(name.substring(POSED.length()));
    List<Task> tasks =
        plain.tasks().stream()
            .map(task -> task.posed(task.posing().map(Posing::inDisguise).orElse(AFRESH)))
            .toList();
    // No one weight suits outputs whose scales change with each run.
    return plain.name().equals("constrained")
        ? autoAlone(name, tasks, plain.repeats(), "limits")
        : plain.on(name, tasks);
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
    List<double[]> solutions = Solutions.ofMoreWild();
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < instances.size(); i++) {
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
          task(label, instance.function(), settings, multiple * (instance.dim() + 1), traits)
              .solvedAt(solutions.get(i)));
    }
    return thinned(Thirds.mark(tasks, BuiltInSuites::function), 6);
  }

  private Plan moreWildByTargets(String name, String noise, String sigma, long multiple) {
    return untuned(name, moreWild(noise, sigma, multiple, BY_TARGETS), 5);
  }

  private List<Task> bowls() {
    return Thirds.mark(
        List.of(
            bowl("ripple", "0.5", 4, 1_000),
            bowl("lognormal-independent", "1", 6, 700),
            bowl("abs-independent", "0.1", 10, 60)),
        Task::label);
  }

  private Task bowl(String noise, String sigma, int dim, long budget) {
    Map<String, String> settings = Map.of("dim", "" + dim, "noise", noise, "sigma", sigma);
    return task("bowl d=" + dim + ", " + noise, "bowl", settings, budget, BY_TARGETS)
        .solvedAt(Solutions.ofBowl(dim));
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
        tasks.add(model(name + " at " + Figures.count(budget), name, budget, group));
      }
    }
    return Thirds.mark(tasks, BuiltInSuites::function);
  }

  private Plan constrained() {
    List<Task> tasks = new ArrayList<>(models(Constrained.names()));
    tasks.addAll(thinned(hockSchittkowski(Map.of(), 200, Case.OF_THE_GAP), 6));
    List<Entrant> entrants = List.of(Contestants.plain("auto"), Contestants.penalty());
    return Plan.builtIn(
        "constrained", quick, tasks, entrants, 31, List.of(Contestants.PENALTY_NOTE));
  }

  /** Every limit is on an output, so that solvers which take no linear ones can be compared. */
  private Plan fewCallsWithLimits(String name, int digits, double noise, long multiple) {
    Posing posing = new Posing(false, Posing.Start.ANYWHERE, Posing.Boxing.ALWAYS, digits, noise);
    List<Task> tasks =
        Stream.concat(
                hockSchittkowski(Map.of("linear-limits", "outputs"), multiple, Case.IN_UNITS)
                    .stream(),
                generatedPrograms(multiple).stream())
            .map(task -> task.posed(posing))
            .toList();
    return autoAlone(name, thinned(tasks, 5), 5, "limits");
  }

  private List<Task> hockSchittkowski(Map<String, String> more, long multiple, String targets) {
    Map<String, String> traits = Map.of(Case.GROUP, "Hock-Schittkowski", Case.TARGETS, targets);
    List<Task> tasks = new ArrayList<>();
    for (int number : Constrained.hockSchittkowskiNumbers()) {
      Map<String, String> settings = new HashMap<>(more);
      settings.put("number", "" + number);
      double[] solution = Solutions.ofHockSchittkowski(number);
      long budget = multiple * (solution.length + 1);
      tasks.add(
          task("hs" + number, "hock-schittkowski", settings, budget, traits).solvedAt(solution));
    }
    return Thirds.mark(tasks, Task::label);
  }

  private List<Task> generatedPrograms(long multiple) {
    Map<String, String> traits = Map.of(Case.GROUP, "Generated", Case.TARGETS, Case.IN_UNITS);
    List<Task> tasks = new ArrayList<>();
    for (int instance = 1; instance <= GENERATED_PROGRAMS; instance++) {
      Map<String, String> settings = Map.of("instance", "" + instance);
      Task task = task("generated " + instance, "generated-program", settings, 1, traits);
      tasks.add(task.withBudget(multiple * (task.problem().dimension() + 1)));
    }
    return Thirds.mark(tasks, Task::label);
  }

  private Plan discrete() {
    Map<String, String> traits = byTargets("Test functions");
    List<Task> functions = new ArrayList<>();
    for (int instance = 1; instance <= 5; instance++) {
      Map<String, String> settings = Map.of("instance", "" + instance);
      functions.add(
          task("whole-quadratic " + instance, "whole-quadratic", settings, 5_000, traits));
    }
    functions.add(task("decades", "decades", Map.of(), 3_000, traits));
    List<Task> tasks = new ArrayList<>(models(Discrete.names()));
    tasks.addAll(thinned(Thirds.mark(functions, Task::label), 5));
    return autoAlone("discrete", tasks, 31, "whole variables");
  }

  private List<Task> models(List<String> names) {
    return Thirds.mark(
        names.stream().map(name -> model(name, name, 2_000, "Simulation models")).toList(),
        Task::label);
  }

  private Task model(String label, String name, long budget, String group) {
    return task(label, name, Map.of(), budget, byTargets(group)).solvedAt(Solutions.ofModel(name));
  }

  private Plan autoAlone(String name, List<Task> tasks, int repeats, String feature) {
    String why = "auto runs alone, as no other solver takes " + feature + ".";
    return Plan.builtIn(
        name, quick, tasks, List.of(Contestants.plain("auto")), repeats, List.of(why));
  }

  /** Keeps one task in so many, if the suite is quick. */
  private List<Task> thinned(List<Task> tasks, int stride) {
    return IntStream.range(0, tasks.size())
        .filter(i -> !quick || i % stride == 0)
        .mapToObj(tasks::get)
        .toList();
  }

  private static Map<String, String> byTargets(String group) {
    return Map.of(Case.TARGETS, Case.OF_THE_GAP, Case.GROUP, group);
  }

  private static String function(Task task) {
    return task.traits().getOrDefault(Case.FUNCTION, "");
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
              Optional.empty(),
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
        Optional.empty(),
        OptionalDouble.empty(),
        all);
  }
}
