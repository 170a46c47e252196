package io.zo.api;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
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

  private final Parts parts;

  private Problem(Parts parts) {
    this.parts = parts;
    checkSizes();
    for (int j = 0; j < dimension(); j++) {
      checkVariable(j);
    }
  }

  /** Begins a problem whose expected output is to be made small. */
  public static Goal minimize(Objective objective) {
    return new Goal(objective, false);
  }

  /** Begins a problem whose expected output is to be made large. */
  public static Goal maximize(Objective objective) {
    return new Goal(objective, true);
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
    return with(changed -> changed.names = List.of(names));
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

  /** Supplies the best value of F known from this start. It is never shown to a solver. */
  public Problem withOptimum(double value) {
    return with(changed -> changed.optimum = OptionalDouble.of(value));
  }

  /** Returns this problem with another objective, such as one that wraps the present one. */
  public Problem withObjective(Objective objective) {
    Objects.requireNonNull(objective, "objective");
    return with(changed -> changed.objective = objective);
  }

  /** Returns the simulator. */
  public Objective objective() {
    return parts.objective;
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
    return expectation == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(expectation.applyAsDouble(x.clone()));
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

    private Goal(Objective objective, boolean maximization) {
      this.objective = Objects.requireNonNull(objective, "objective");
      this.maximization = maximization;
    }

    /** Completes the problem with the point to start from. */
    public Problem from(double... start) {
      return new Problem(
          new Parts(objective, maximization, start.clone(), Box.unbounded(start.length)));
    }
  }

  /** Changed only before a problem takes it, and so safely published by the final field. */
  private static final class Parts {
    Objective objective;
    final boolean maximization;
    double[] start;
    Box box;
    List<String> names = List.of();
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
      copy.threadSafe = threadSafe;
      copy.nonsmooth = nonsmooth;
      copy.expectation = expectation;
      copy.optimum = optimum;
      return copy;
    }
  }
}
