package io.zo.auto.internal.constrained;

import io.zo.api.Box;
import io.zo.api.RunContext;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.api.internal.OutputOracle;
import io.zo.api.internal.Verdict;
import io.zo.numerics.internal.algebra.Rounding;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code auto} runs on a problem with limits or a grid. */
public final class Sqp implements ConstrainedSolver {
  /** Bounds further apart than this stand for none, and say nothing of a size. A guess. */
  private static final double WIDEST_BOX = 1e6;

  private @Nullable RunContext context;
  private @Nullable RealSearch real;
  private @Nullable GridSearch grid;

  @Override
  public String name() {
    return "sqp";
  }

  @Override
  public String description() {
    return "Sequential quadratic programming, on differences or on fitted surfaces";
  }

  @Override
  public void start(RunContext run) {
    context = run;
  }

  @Override
  public Verdict.End minimize(
      Task given, OutputOracle oracle, double[] from, Consumer<Answer> answers) {
    RunContext run = Objects.requireNonNull(context);
    SearchTask task = SearchTask.of(given, run.box());
    Responses responses = oracle::responses;
    double[] sizes = sizes(from, run.start(), run.box());
    if (task.lattice().isEmpty()) {
      real =
          real == null
              ? new RealSearch(new SearchContext(task, oracle, responses, run.random()), sizes)
              : real;
      return real.run(from, answers);
    }
    grid =
        grid == null
            ? new GridSearch(
                new SearchContext(task, oracle, new CachedResponses(responses), run.random()),
                from,
                sizes)
            : grid;
    return grid.run(answers);
  }

  @Override
  public List<double[]> ties() {
    return grid == null ? List.of() : grid.ties();
  }

  /** A variable's size is its value, or where that is about zero a share of its range, or 1. */
  private static double[] sizes(double[] x, double[] start, Box box) {
    double[] sizes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double value = Math.max(Math.abs(x[j]), Math.abs(start[j]));
      double width = box.width(j);
      double usual = width < WIDEST_BOX * Math.max(1, value) ? width / 10 : 1;
      sizes[j] = Math.min(width, value > Rounding.at(usual) * 100 ? value : usual);
    }
    return sizes;
  }
}
