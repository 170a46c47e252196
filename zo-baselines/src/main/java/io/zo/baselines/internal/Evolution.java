package io.zo.baselines.internal;

import io.zo.api.RunContext;
import io.zo.api.Vectors;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;

/**
 * One descent of Hipparchus's active CMA-ES. Each generation is ranked on seeds of its own, common
 * to its members, so the search is not fitted to any one sample.
 */
final class Evolution {
  private final RunContext run;
  private final DescentCoordinates frame;
  private final int population;
  private final CMAESOptimizer optimizer;
  private final Gauge gauge = new Gauge();
  private SampleAverage average;
  private int generation;
  private double[] mean;
  private double least = Double.POSITIVE_INFINITY;

  /** Follows a descent. */
  interface Observer {
    /** Takes the mean that a generation led to, and the least value among its members. */
    void bred(int generation, double[] mean, double least);
  }

  Evolution(RunContext run, DescentCoordinates frame, int population) {
    this.run = run;
    this.frame = frame;
    this.population = population;
    average = freshSample();
    mean = frame.point(new double[frame.dimension()]);
    optimizer =
        new CMAESOptimizer(
            /* maxIterations= */ Integer.MAX_VALUE,
            /* stopFitness= */ 0,
            /* isActiveCMA= */ true,
            /* diagonalOnly= */ 0,
            /* checkFeasableCount= */ 0,
            new Well19937c(run.random().nextLong()),
            /* generateStatistics= */ true,
            /* checker= */ null);
  }

  /** Returns the latest mean of the distribution, within the bounds. */
  double[] mean() {
    return mean;
  }

  /** Runs until the distribution collapses, explodes or degenerates. */
  void run(Observer observer) {
    int dimension = frame.dimension();
    try {
      optimizer.optimize(
          new ObjectiveFunction(coordinates -> fitness(coordinates, observer)),
          GoalType.MINIMIZE,
          new InitialGuess(new double[dimension]),
          new CMAESOptimizer.Sigma(Vectors.filled(dimension, 1)),
          new CMAESOptimizer.PopulationSize(population),
          frame.bounds(dimension),
          MaxEval.unlimited());
    } catch (MathIllegalStateException breakdown) {
      // The covariance matrix could not be decomposed, and a restart begins with a new one.
    }
  }

  private double fitness(double[] coordinates, Observer observer) {
    if (!optimizer.getStatisticsMeanHistory().isEmpty()) {
      beginGeneration(observer);
    }
    double value = average.at(frame.point(coordinates));
    if (value < least) {
      least = value;
    }
    return gauge.read(value);
  }

  /** Only the statistics show the mean. They are emptied, or they would grow with the budget. */
  private void beginGeneration(Observer observer) {
    List<RealMatrix> means = optimizer.getStatisticsMeanHistory();
    generation++;
    // A generation in which every member failed has moved the mean at random.
    if (Double.isFinite(least)) {
      mean = frame.point(means.get(0).getRow(0));
      observer.bred(generation, mean, least);
    }
    means.clear();
    optimizer.getStatisticsDHistory().clear();
    optimizer.getStatisticsFitnessHistory().clear();
    optimizer.getStatisticsSigmaHistory().clear();
    average = freshSample();
    least = Double.POSITIVE_INFINITY;
  }

  private SampleAverage freshSample() {
    return new SampleAverage(run.oracle(), run.get(SampleAverage.SAMPLES));
  }
}
