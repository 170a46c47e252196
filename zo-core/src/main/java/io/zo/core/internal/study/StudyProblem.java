package io.zo.core.internal.study;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.text.internal.Figures;
import io.zo.text.internal.statement.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays a study's start, bounds, names and direction over a problem. */
public final class StudyProblem {
  private StudyProblem() {}

  /** Returns the base problem as the entries change it. */
  public static Problem adjust(Problem base, Entries entries) {
    int dimension = base.dimension();
    boolean maximize = entries.get(Key.MAXIMIZE).orElse(base.isMaximization());
    double[] start = vector(entries, Key.X0, dimension).orElse(base.start());
    double[] lower = vector(entries, Key.LOWER, dimension).orElse(lower(base));
    double[] upper = vector(entries, Key.UPPER, dimension).orElse(upper(base));
    if (start.length != dimension) {
      throw new InvalidInputException(
          "the problem has "
              + Figures.count(dimension, "variable")
              + ", but the start has "
              + start.length);
    }
    Problem problem =
        (maximize ? Problem.maximize(base.objective()) : Problem.minimize(base.objective()))
            .from(start);
    List<String> names = entries.names().isEmpty() ? names(base) : entries.names();
    problem = problem.named(names.toArray(String[]::new)).within(lower, upper);
    problem = base.isThreadSafe() ? problem.threadSafe() : problem;
    problem = base.isNonsmooth() ? problem.nonsmooth() : problem;
    problem = StudyOutputs.lay(StudyKinds.lay(problem, base, entries), base, entries);
    if (base.trueOutputs(base.start()).isPresent()) {
      problem = problem.withTrueOutputs(x -> base.trueOutputs(x).orElseThrow());
    } else if (problem.objectiveOutput() == base.objectiveOutput()
        && base.trueValue(base.start()).isPresent()) {
      problem = problem.withTrueValue(x -> base.trueValue(x).orElseThrow());
    }
    return base.optimum().isPresent() && posesTheSame(base, problem)
        ? problem.withOptimum(base.optimum().getAsDouble())
        : problem;
  }

  /** Returns the entries with the problem's start, bounds, names and direction. */
  public static Entries describe(Problem problem, Entries entries) {
    Entries named =
        StudyOutputs.describe(problem, entries.withNames(names(problem)))
            .with(Key.MAXIMIZE, problem.isMaximization())
            .with(Key.X0, problem.start());
    Entries described = StudyKinds.describe(problem, named);
    boolean unbounded =
        DoubleStream.concat(Arrays.stream(lower(problem)), Arrays.stream(upper(problem)))
            .allMatch(Double::isInfinite);
    return unbounded && described.names().isEmpty()
        ? described
            .with(Key.LOWER, Double.NEGATIVE_INFINITY)
            .with(Key.UPPER, Double.POSITIVE_INFINITY)
        : described.with(Key.LOWER, lower(problem)).with(Key.UPPER, upper(problem));
  }

  /** Tells whether entries made by {@link #describe} have this direction, start and box. */
  public static boolean describes(Entries entries, Problem problem) {
    return entries.get(Key.X0).orElse(List.of()).size() == problem.dimension()
        && posesTheSame(problem, adjust(problem, entries.without(StudyKinds.KEYS)));
  }

  private static boolean posesTheSame(Problem a, Problem b) {
    return a.isMaximization() == b.isMaximization()
        && a.objectiveOutput() == b.objectiveOutput()
        && Limits.renamed(a, names(b)).equals(b.constraints())
        && StudyKinds.sameGrid(a, b)
        && Arrays.equals(a.start(), b.start())
        && Arrays.equals(lower(a), lower(b))
        && Arrays.equals(upper(a), upper(b));
  }

  /** Returns a key's numbers, with a single one standing for every coordinate. */
  public static Optional<double[]> vector(Entries entries, Key<List<Double>> key, int dimension) {
    return entries
        .get(key)
        .map(
            list ->
                list.size() == 1
                    ? Vectors.filled(dimension, list.get(0))
                    : list.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Returns the names of the variables; none if they are the default ones. */
  static List<String> names(Problem problem) {
    List<String> names = IntStream.range(0, problem.dimension()).mapToObj(problem::name).toList();
    return IntStream.range(0, names.size()).allMatch(j -> names.get(j).equals("x" + (j + 1)))
        ? List.of()
        : names;
  }

  private static double[] lower(Problem problem) {
    return IntStream.range(0, problem.dimension()).mapToDouble(problem.box()::lower).toArray();
  }

  private static double[] upper(Problem problem) {
    return IntStream.range(0, problem.dimension()).mapToDouble(problem.box()::upper).toArray();
  }
}
