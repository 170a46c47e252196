package io.zo.core.internal.run;

import io.zo.api.internal.Call;
import io.zo.core.internal.run.LimitCheck.Verdict;
import io.zo.numerics.internal.statistics.SampleMean;
import io.zo.text.internal.statement.Limit;
import io.zo.text.internal.statement.LimitSide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Judges each limit at the answer.
 *
 * @param sample from fresh seeds at the answer
 * @param calls the run's latest, which give a limit its scale
 * @param atAnswer those of them that were made at the answer
 * @param noisy whether the run has seen noise
 */
record Feasibility(
    List<Limit> limits, OutputSample sample, List<Call> calls, List<Call> atAnswer, boolean noisy) {

  /** The share of a limit's scale that a violation may take. Usual in nonlinear programming. */
  private static final double TOLERANCE = 1e-6;

  /** The share of a residual's usual size that is put down to cancellation. A guess. */
  private static final double CANCELLATION = 1e-10;

  /** A limit that is off by more standard errors is broken, however few the seeds. */
  private static final double MOST_ERRORS = 4;

  /** Returns the checks in the problem's order, given the user's variables and the multipliers. */
  List<LimitCheck> at(double[] x, double[] prices) {
    List<LimitCheck> checks = new ArrayList<>();
    int column = 0;
    for (Limit limit : limits) {
      LimitSide side = LimitSide.of(limit);
      double multiplier = checks.size() < prices.length ? prices[checks.size()] : Double.NaN;
      // An equality has no looser side, so its price is for raising the bound that is shown.
      double price = (limit.equality() ? side.sign() * multiplier : multiplier) + 0.0;
      checks.add(
          limit.onOutputs() ? onOutputs(side, column++, price) : onVariables(side, x, price));
    }
    return checks;
  }

  private static LimitCheck onVariables(LimitSide side, double[] x, double price) {
    Limit limit = side.limit();
    double[] terms =
        IntStream.range(0, x.length).mapToDouble(j -> limit.coefficients()[j] * x[j]).toArray();
    double sum = Arrays.stream(terms).sum();
    // A variable near 0 keeps the rounding of the larger values that it has had.
    double scale =
        Math.abs(limit.bound())
            + Arrays.stream(terms).map(Math::abs).sum()
            + TOLERANCE * Arrays.stream(limit.coefficients()).map(Math::abs).sum();
    SampleMean exact = new SampleMean(sum, sum, sum, 0);
    return check(side, exact, verdict(limit, exact, exact, TOLERANCE * scale), true, price);
  }

  private LimitCheck onOutputs(LimitSide side, int column, double price) {
    Limit limit = side.limit();
    boolean fresh = sample.size() > 0;
    OutputSample evidence = fresh ? sample : searchedAt(limit, column);
    if (evidence.size() == 0) {
      return new LimitCheck(
          limit.text(),
          Optional.empty(),
          side.bound(),
          Verdict.BORDERLINE,
          Double.NaN,
          OptionalDouble.empty());
    }
    double[] weights = fresh ? limit.coefficients() : new double[] {1};
    double usual = SampleMean.quantile(evidence.size(), 1);
    double plain = Math.min(MOST_ERRORS, SampleMean.quantile(evidence.size(), sides()));
    SampleMean estimate = evidence.sum(weights, usual);
    Verdict verdict =
        verdict(
            limit,
            estimate,
            evidence.sum(weights, plain),
            tolerance(limit, column, evidence.magnitude(weights)));
    // The search's own seeds flatter its answer: they can condemn it, but not clear it.
    return check(
        side,
        estimate,
        verdict == Verdict.MET && !fresh ? Verdict.BORDERLINE : verdict,
        fresh,
        price);
  }

  /** Without validation, the search's calls at the answer are all that is known of a limit. */
  private OutputSample searchedAt(Limit limit, int column) {
    Map<Integer, double[]> bySeed = new LinkedHashMap<>();
    atAnswer.forEach(
        call -> bySeed.put(call.seed(), new double[] {call.residuals()[column] + limit.bound()}));
    return new OutputSample(List.copyOf(bySeed.values()), List.of(), noisy);
  }

  /** Counts the ways to break a limit by chance, which share the risk of a false alarm. */
  private int sides() {
    return limits.stream().filter(Limit::onOutputs).mapToInt(each -> each.equality() ? 2 : 1).sum();
  }

  /**
   * A limit such as "g ≤ 0" states no scale. It gets the range that g has shown, but at most 1, so
   * that neither small units nor a wild start excuse a violation.
   */
  private double tolerance(Limit limit, int column, double magnitude) {
    double stated = Math.max(Math.abs(limit.bound()), Double.isFinite(magnitude) ? magnitude : 0);
    if (limit.bound() != 0) {
      return TOLERANCE * stated;
    }
    double[] seen =
        calls.stream()
            .mapToDouble(call -> call.residuals()[column])
            .filter(Double::isFinite)
            .toArray();
    DoubleSummaryStatistics all = Arrays.stream(seen).summaryStatistics();
    double range = all.getMax() > all.getMin() ? Math.min(1, all.getMax() - all.getMin()) : 1;
    double first = seen.length == 0 ? 0 : Math.abs(seen[0]);
    return Math.max(TOLERANCE * Math.max(stated, range), CANCELLATION * first);
  }

  /**
   * Judges by two intervals for the limit's sum. One that is NaN, from one noisy seed, decides
   * nothing.
   */
  private static Verdict verdict(Limit limit, SampleMean usual, SampleMean wide, double tolerance) {
    double most = limit.bound() + tolerance;
    double least = limit.equality() ? limit.bound() - tolerance : Double.NEGATIVE_INFINITY;
    if (wide.low() > most || wide.high() < least || Double.isNaN(wide.mean())) {
      return Verdict.BROKEN;
    }
    // Noise can never show that an equality holds, only that it fits.
    boolean met =
        limit.equality() ? usual.low() <= most && usual.high() >= least : usual.high() <= most;
    return met ? Verdict.MET : Verdict.BORDERLINE;
  }

  private static LimitCheck check(
      LimitSide side, SampleMean sum, Verdict verdict, boolean shown, double price) {
    double residual = sum.mean() - side.limit().bound();
    return new LimitCheck(
        side.limit().text(),
        shown ? Optional.of(sum.times(side.sign())) : Optional.empty(),
        side.bound(),
        verdict,
        side.limit().equality() ? Math.abs(residual) : Math.max(0, residual),
        Double.isFinite(price) ? OptionalDouble.of(price) : OptionalDouble.empty());
  }
}
