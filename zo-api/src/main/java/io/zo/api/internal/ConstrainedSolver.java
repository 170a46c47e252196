package io.zo.api.internal;

import io.zo.api.Plugin;
import java.util.List;
import java.util.function.Consumer;

/** Searches a problem that has limits or a grid, in place of the loop. */
public interface ConstrainedSolver extends Plugin {
  /** An iteration takes time as the cube of the count. */
  int MOST_VARIABLES = 1000;

  /** A recipe that can handle limits and grids. */
  interface Source {
    /** Returns a new instance. */
    ConstrainedSolver constrainedSolver();
  }

  /**
   * What is asked of the solver.
   *
   * @param rows with the bounds and the run's box, they give the points that may be evaluated: aᵢᵀx
   *     ≤ bᵢ. That region has an interior
   * @param whole for each variable, whether it takes whole values only
   * @param equalities for each limit on outputs, whether it is an equality
   * @param confirmShare the share of the budget for the seeds that confirm an optimum
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Task(
      List<double[]> rows,
      double[] bounds,
      boolean[] whole,
      boolean[] equalities,
      double confirmShare) {}

  /**
   * The answer if the run were stopped now.
   *
   * @param responses estimates of the objective, and then of each residual
   * @param multipliers for each limit on outputs, and then for each row of the region; or empty
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Answer(double[] x, double[] responses, int sampleSize, double[] multipliers) {}

  /** Returns the neighbours of the last answer that the calls could not tell from it. */
  List<double[]> ties();

  /** Searches until it ends or the oracle ends it. Called again if the run is extended. */
  Verdict.End minimize(Task task, OutputOracle oracle, double[] from, Consumer<Answer> answers);
}
