package io.zo.core.internal.inference;

import io.zo.api.Vectors;
import io.zo.numerics.internal.algebra.NormalEquations;
import io.zo.numerics.internal.statistics.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The minimum of each model in an ensemble. Their scatter is the doubt about the optimum. */
final class Minima {
  /** The error of a slope from fewer seeds is itself unknown. A guess. */
  private static final double LEAST_FREEDOM = 6;

  /** An answer more half-widths than this from the minimum was still on its way there. */
  private static final double MOST_LAG = 2;

  /** On a bound an interval has no width, and rounding alone would be a lag. In spreads. */
  private static final double NEGLIGIBLE_LAG = 1e-6;

  /** Where the minima lie, the higher terms may be this share of the lower ones. Tuned. */
  private static final double MOST_BEND = 0.3;

  /** The share of the models on which the bend is judged. */
  private static final double MOST_MODELS = 0.9;

  /**
   * Over the vicinity, cubic terms this many times the least curvature mean a valley. A fit to one
   * is trusted only if its {@link Ensemble#lackOfFit} is below the second figure. Tuned.
   */
  private static final double VALLEY = 1.5;

  private static final double MOST_LACK_OF_FIT = 1.7;

  private final Ensemble ensemble;
  private final Polynomial polynomial;
  private final double[] center;
  private final List<Minimum> minima = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Minimum(double[] u, double[] objective, double[] byDegree) {}

  /** Finds them, and throws {@link Unsupported} unless they can be trusted. */
  Minima(StoppedRun run, Ensemble ensemble) {
    this.ensemble = ensemble;
    polynomial = ensemble.polynomial();
    if (ensemble.degreesOfFreedom() < LEAST_FREEDOM) {
      throw new Unsupported("Too few seeds were called near the answer to measure its error.");
    }
    LocalProgram program =
        new LocalProgram(
            run.space().region(), run.answer(), ensemble.vicinity(), polynomial, run.limits());
    center = program.solve(ensemble.best()).orElseThrow(Unsupported::flat);
    // As in Fieller's interval, which has ends only if the curvature is significant. A run
    // that has shown no gain may be on a plateau, and needs every model to agree.
    double spare = run.stakes().gain() > 0 ? Ensemble.TAIL * ensemble.draws().size() : 0;
    for (List<double[]> model : ensemble.draws()) {
      Optional<double[]> u = program.solve(model);
      if (u.isPresent()) {
        minima.add(new Minimum(u.get(), model.get(0), polynomial.byDegree(model.get(0), u.get())));
      } else if (--spare < 0) {
        throw Unsupported.flat();
      }
    }
    if (bendsAmongMinima() || (isValley() && !(ensemble.lackOfFit() < MOST_LACK_OF_FIT))) {
      throw new Unsupported(
          "No quadratic is shown to fit near the answer: the calls there are too few, or lie in a"
              + " curved valley.");
    }
    requireNearAnswer();
  }

  /** Returns them in the solver's variables. */
  List<double[]> points() {
    return minima.stream().map(minimum -> ensemble.vicinity().point(minimum.u())).toList();
  }

  /** Returns what each model gains from the answer to its minimum. */
  double[] gains() {
    return each(minimum -> -quadratic(minimum.byDegree()));
  }

  /** Returns the same for an answer from four times the calls, which has half the error. */
  double[] gainsAfterFourfoldBudget() {
    return each(
        minimum ->
            quadratic(
                    polynomial.byDegree(
                        minimum.objective(), Vectors.between(minimum.u(), center, 0.5)))
                - quadratic(minimum.byDegree()));
  }

  /**
   * A model says nothing far beyond its calls, and a search that has settled is near its minimum.
   */
  private void requireNearAnswer() {
    Vicinity vicinity = ensemble.vicinity();
    List<double[]> offsets = points().stream().map(vicinity::scaled).toList();
    double[] middle = vicinity.scaled(vicinity.point(center));
    for (int i = 0; i < middle.length; i++) {
      int variable = i;
      double[] values = offsets.stream().mapToDouble(offset -> offset[variable]).toArray();
      double low = Samples.quantile(values, Ensemble.TAIL);
      double high = Samples.quantile(values, 1 - Ensemble.TAIL);
      if (Math.abs(middle[i]) > MOST_LAG * (high - low) / 2 + NEGLIGIBLE_LAG) {
        throw new Unsupported("The search had not settled, so a larger budget should still gain.");
      }
      if (Math.max(-low, high) > vicinity.reach(i)) {
        throw Unsupported.flat();
      }
    }
  }

  private boolean bendsAmongMinima() {
    double[] higher = each(minimum -> Math.abs(minimum.byDegree()[3] + minimum.byDegree()[4]));
    // At a free minimum the linear term is twice the quadratic; on a limit it may be all there is.
    double[] lower =
        each(
            minimum ->
                Math.max(Math.abs(minimum.byDegree()[1]) / 2, Math.abs(minimum.byDegree()[2])));
    return Samples.quantile(higher, MOST_MODELS) > MOST_BEND * Samples.quantile(lower, MOST_MODELS);
  }

  /** There, a small misfit on the walls is a large error along the floor. */
  private boolean isValley() {
    double[] objective = ensemble.best().get(0);
    double cubic =
        Vectors.norm(Arrays.copyOfRange(objective, polynomial.first(3), polynomial.first(4)));
    NormalEquations hessian = new NormalEquations(polynomial.hessian(objective));
    if (!hessian.factor()) {
      return false;
    }
    // The trace of the inverse Hessian is about one over its least eigenvalue.
    double[][] inverse = hessian.inverse();
    double trace = IntStream.range(0, center.length).mapToDouble(i -> inverse[i][i]).sum();
    return cubic * trace > VALLEY * center.length;
  }

  private double[] each(ToDoubleFunction<Minimum> figure) {
    return minima.stream().mapToDouble(figure).toArray();
  }

  private static double quadratic(double[] byDegree) {
    return byDegree[1] + byDegree[2];
  }
}
