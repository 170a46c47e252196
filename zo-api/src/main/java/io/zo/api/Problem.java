package io.zo.api;

import io.zo.api.internal.base.NearestNames;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to optimize: an objective, a start, and what else is known. Immutable; each method that adds
 * something returns a new problem.
 *
 * <pre>{@code
 * Problem problem = Problem.minimize((x, seed) -> simulate(x, seed)).from(3, 3).within(lower, upper);
 * }</pre>
 */
public final class Problem {
  /** The most variables that a problem may have. */
  public static final int MAX_DIMENSION = 1_000_000;

  /** The most outputs that a problem may name. */
  public static final int MAX_OUTPUTS = 1_000;

  /** The most constraints that a problem may have. */
  public static final int MAX_CONSTRAINTS = 1_000;

  private final Parts parts;

  private Problem(Parts parts) {
    this.parts = parts;
    checkOutputs();
    checkSizes();
    for (int j = 0; j < dimension(); j++) {
      checkVariable(j);
    }
  }

  /** Begins a problem whose expected output is to be made small. */
  public static Goal minimize(Objective objective) {
    return new Goal(objective, false, UnaryOperator.identity());
  }

  /** Begins a problem in which the expectation of the named output is to be made small. */
  public static Goal minimize(String objective, Model model) {
    return Goal.of(objective, model, false);
  }

  /** Begins a problem whose expected output is to be made large. */
  public static Goal maximize(Objective objective) {
    return new Goal(objective, true, UnaryOperator.identity());
  }

  /** Begins a problem in which the expectation of the named output is to be made large. */
  public static Goal maximize(String objective, Model model) {
    return Goal.of(objective, model, true);
  }

  /** Moves the start, which must lie within the bounds. */
  public Problem from(double... start) {
    return with(changed -> changed.start = start.clone());
  }

  /** Sets bounds, which no evaluation will cross. Equal bounds fix a variable. */
  public Problem within(double[] lower, double[] upper) {
    checkLength(lower.length, "lower bounds");
    checkLength(upper.length, "upper bounds");
    return with(changed -> changed.box = Box.of(lower, upper));
  }

  /** Names the variables, for messages and files. The default names are x1, x2 and so on. */
  public Problem named(String... names) {
    return with(changed -> changed.names = List.of(names)).withObjectiveAdapted();
  }

  /**
   * Allows these variables only whole values. Like those of a constraint, the names are looked up
   * when a run begins, so they may be given later.
   */
  public Problem integer(String... names) {
    return with(changed -> changed.integers = union(parts.integers, names)).withObjectiveAdapted();
  }

  /** Allows a variable only the multiples of a step. Its start must be one. */
  public Problem step(String name, double step) {
    Map<String, Double> steps = new LinkedHashMap<>(parts.steps);
    steps.put(Objects.requireNonNull(name, "name"), step);
    return with(changed -> changed.steps = Collections.unmodifiableMap(steps))
        .withObjectiveAdapted();
  }

  /** Searches these variables on a logarithmic scale. Each needs a lower bound above 0. */
  public Problem logScale(String... names) {
    return with(changed -> changed.logScaled = union(parts.logScaled, names));
  }

  /** Names the outputs of a call, in order. The objective is the first, unless it was named. */
  public Problem outputs(String... names) {
    if (names.length == 0) {
      throw new InvalidInputException("the list of outputs is empty");
    }
    return with(changed -> changed.outputs = List.of(names)).withObjectiveAdapted();
  }

  /** Returns the names of the outputs; none if the only output has no name. */
  public List<String> outputs() {
    return parts.outputs.isEmpty() && parts.objectiveName != null
        ? List.of(parts.objectiveName)
        : parts.outputs;
  }

  /** Names the output that is the objective. */
  public Problem optimizing(String output) {
    Objects.requireNonNull(output, "output");
    return with(changed -> changed.objectiveName = output).withObjectiveAdapted();
  }

  /**
   * Adds a constraint: two linear expressions around {@code <=}, {@code >=} or {@code =}. One on
   * variables, such as {@code "x1 + 2*x2 <= 12"}, holds at every call. One on outputs, such as
   * {@code "wait <= 2"}, holds for their expectations at the answer. The text is read when a run
   * begins, so names may be given later.
   */
  public Problem subjectTo(String constraint) {
    Objects.requireNonNull(constraint, "constraint");
    if (parts.constraints.size() == MAX_CONSTRAINTS) {
      throw new InvalidInputException("a problem has at most " + MAX_CONSTRAINTS + " constraints");
    }
    List<String> all = Stream.concat(parts.constraints.stream(), Stream.of(constraint)).toList();
    return with(changed -> changed.constraints = all);
  }

  /** Declares that several threads may call the objective at once. zo never assumes it. */
  public Problem threadSafe() {
    return with(changed -> changed.threadSafe = true);
  }

  /** Declares that sample paths have kinks, which selects the paper's nonsmooth mode. */
  public Problem nonsmooth() {
    return with(changed -> changed.nonsmooth = true);
  }

  /** Supplies the exact expectation F(x). It is reported, and never shown to a solver. */
  public Problem withTrueValue(ToDoubleFunction<double[]> expectation) {
    return with(changed -> changed.expectation = expectation);
  }

  /**
   * Supplies the exact expectation of every output, and so also {@link #trueValue}. They are
   * reported, and never shown to a solver.
   */
  public Problem withTrueOutputs(UnaryOperator<double[]> expectations) {
    return with(changed -> changed.expectations = expectations);
  }

  /** Supplies the best value of F known from this start. It is never shown to a solver. */
  public Problem withOptimum(double value) {
    return with(changed -> changed.optimum = OptionalDouble.of(value));
  }

  /** Returns this problem with another objective, such as one that wraps the present one. */
  public Problem withObjective(Objective objective) {
    Objects.requireNonNull(objective, "objective");
    return with(changed -> changed.objective = objective).withObjectiveAdapted();
  }

  /** Returns the simulator. */
  public Objective objective() {
    return parts.objective;
  }

  /** Returns the index of the objective among the outputs. */
  public int objectiveOutput() {
    return parts.objectiveName == null ? 0 : outputs().indexOf(parts.objectiveName);
  }

  /** Returns the constraints as they were written. */
  public List<String> constraints() {
    return parts.constraints;
  }

  /** Returns the names given to {@link #integer}. */
  public Set<String> integers() {
    return parts.integers;
  }

  /** Returns what was given to {@link #step}, by name. */
  public Map<String, Double> steps() {
    return parts.steps;
  }

  /** Returns the names given to {@link #logScale}. */
  public Set<String> logScaled() {
    return parts.logScaled;
  }

  /** Returns the number of variables. */
  public int dimension() {
    return parts.start.length;
  }

  /** Returns a copy of the start. */
  public double[] start() {
    return parts.start.clone();
  }

  /** Returns the bounds. */
  public Box box() {
    return parts.box;
  }

  /** Returns the name of a variable, counted from 0. */
  public String name(int variable) {
    return variable < parts.names.size() ? parts.names.get(variable) : "x" + (variable + 1);
  }

  /** Tells whether larger output is better. */
  public boolean isMaximization() {
    return parts.maximization;
  }

  /** Tells whether the objective was declared {@link #threadSafe()}. */
  public boolean isThreadSafe() {
    return parts.threadSafe;
  }

  /** Tells whether the problem was declared {@link #nonsmooth()}. */
  public boolean isNonsmooth() {
    return parts.nonsmooth;
  }

  /** Returns the exact expectation at x, if the problem knows it. */
  public OptionalDouble trueValue(double[] x) {
    ToDoubleFunction<double[]> expectation = parts.expectation;
    return expectation == null || parts.expectations != null
        ? trueOutputs(x).stream().mapToDouble(outputs -> outputs[objectiveOutput()]).findAny()
        : OptionalDouble.of(expectation.applyAsDouble(x.clone()));
  }

  /** Returns the exact expectation of every output at x, if the problem knows them. */
  public Optional<double[]> trueOutputs(double[] x) {
    return Optional.ofNullable(parts.expectations).map(known -> known.apply(x.clone()));
  }

  /** Returns the best value of F known from this start, if there is one. */
  public OptionalDouble optimum() {
    return parts.optimum;
  }

  private Problem with(Consumer<Parts> change) {
    Parts changed = parts.copy();
    change.accept(changed);
    return new Problem(changed);
  }

  private Problem withObjectiveAdapted() {
    Objective adapted = Objects.requireNonNull(parts.objective.adaptedTo(this), "adaptedTo");
    return with(changed -> changed.objective = adapted);
  }

  private static Set<String> union(Set<String> names, String[] more) {
    Set<String> all = new LinkedHashSet<>(names);
    all.addAll(List.of(more));
    return Collections.unmodifiableSet(all);
  }

  private void checkOutputs() {
    List<String> outputs = outputs();
    if (outputs.size() > MAX_OUTPUTS) {
      throw new InvalidInputException(
          "a problem has at most " + MAX_OUTPUTS + " outputs, but this has " + outputs.size());
    }
    Set<String> seen = new HashSet<>();
    for (String name : outputs) {
      if (name.isBlank()) {
        throw new InvalidInputException("output " + (seen.size() + 1) + " has an empty name");
      }
      if (!seen.add(name)) {
        throw new InvalidInputException("two outputs are named " + name);
      }
    }
    if (parts.objectiveName != null && !seen.contains(parts.objectiveName)) {
      throw new InvalidInputException(
          "the objective '"
              + parts.objectiveName
              + "' is not among the outputs. "
              + NearestNames.advice(parts.objectiveName, outputs));
    }
  }

  private void checkSizes() {
    if (dimension() < 1 || dimension() > MAX_DIMENSION) {
      throw new InvalidInputException(
          "a problem has 1 to " + MAX_DIMENSION + " variables, but the start has " + dimension());
    }
    if (!parts.names.isEmpty()) {
      checkLength(parts.names.size(), "names");
    }
    checkLength(parts.box.dimension(), "bounds");
    Set<String> seen = new HashSet<>();
    for (String name : parts.names) {
      if (!seen.add(name)) {
        throw new InvalidInputException("two variables are named " + name);
      }
    }
  }

  private void checkLength(int count, String what) {
    if (count != dimension()) {
      String detail =
          count < dimension() ? name(count) + " has none" : name(dimension()) + " has no start";
      throw new InvalidInputException(
          "the start has length "
              + dimension()
              + " but the "
              + what
              + " have length "
              + count
              + ": "
              + detail);
    }
  }

  private void checkVariable(int j) {
    double start = parts.start[j];
    double lower = parts.box.lower(j);
    double upper = parts.box.upper(j);
    if (!Double.isFinite(start)) {
      throw new InvalidInputException(name(j) + " starts at " + start + ", which is not finite");
    }
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw new InvalidInputException(name(j) + " has a bound that is not a number");
    }
    if (lower > upper) {
      throw new InvalidInputException(
          name(j) + " has its lower bound " + lower + " above its upper bound " + upper);
    }
    if (start < lower || start > upper) {
      throw new InvalidInputException(
          name(j) + " starts at " + start + ", outside its bounds [" + lower + ", " + upper + "]");
    }
  }

  /** An objective and a direction, waiting for a start. */
  public static final class Goal {
    private final Objective objective;
    private final boolean maximization;
    private final UnaryOperator<Problem> naming;

    private Goal(Objective objective, boolean maximization, UnaryOperator<Problem> naming) {
      this.naming = naming;
      this.objective = Objects.requireNonNull(objective, "objective");
      this.maximization = maximization;
    }

    private static Goal of(String output, Model model, boolean maximization) {
      Objective objective =
          new ModelObjective(Objects.requireNonNull(model, "model"), List.of(output), 0);
      return new Goal(objective, maximization, problem -> problem.optimizing(output));
    }

    /** Names the outputs, as {@link Problem#outputs(String...)} does. */
    public Goal outputs(String... names) {
      String[] copy = names.clone();
      return new Goal(objective, maximization, problem -> naming.apply(problem).outputs(copy));
    }

    /** Completes the problem with the point to start from. */
    public Problem from(double... start) {
      return naming.apply(
          new Problem(
              new Parts(objective, maximization, start.clone(), Box.unbounded(start.length))));
    }
  }

  /** Changed only before a problem takes it, and so safely published by the final field. */
  private static final class Parts {
    Objective objective;
    final boolean maximization;
    double[] start;
    Box box;
    List<String> names = List.of();
    Set<String> integers = Set.of();
    Map<String, Double> steps = Map.of();
    Set<String> logScaled = Set.of();
    List<String> outputs = List.of();
    @Nullable String objectiveName;
    List<String> constraints = List.of();
    @Nullable UnaryOperator<double[]> expectations;
    boolean threadSafe;
    boolean nonsmooth;
    @Nullable ToDoubleFunction<double[]> expectation;
    OptionalDouble optimum = OptionalDouble.empty();

    Parts(Objective objective, boolean maximization, double[] start, Box box) {
      this.objective = objective;
      this.maximization = maximization;
      this.start = start;
      this.box = box;
    }

    Parts copy() {
      Parts copy = new Parts(objective, maximization, start, box);
      copy.names = names;
      copy.integers = integers;
      copy.steps = steps;
      copy.logScaled = logScaled;
      copy.outputs = outputs;
      copy.objectiveName = objectiveName;
      copy.constraints = constraints;
      copy.expectations = expectations;
      copy.threadSafe = threadSafe;
      copy.nonsmooth = nonsmooth;
      copy.expectation = expectation;
      copy.optimum = optimum;
      return copy;
    }
  }
}
