package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import io.zo.api.Offsets;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.Vectors;
import io.zo.api.internal.Call;
import io.zo.api.internal.CallHistory;
import io.zo.api.internal.OutputOracle;
import io.zo.core.internal.space.SearchSpace;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.text.internal.Figures;
import io.zo.text.internal.Notation;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The oracle of a run: every evaluation passes through here, and is counted, bounded and recorded.
 */
public final class MeteredOracle implements OutputOracle {
  private static final Offsets NO_OFFSETS = Offsets.of();

  private final SearchSpace space;
  private final double sign;
  private final Outputs meaning;
  private final Evaluator evaluator;
  private final Journal journal;
  private final Cancellation cancellation;
  private final SeedStream seedStream;
  private final int retries;
  private final CallHistory history;
  private final LongAdder spent = new LongAdder();
  private final Failures failures;
  private final OutageWatch outages = new OutageWatch();
  private long limit;
  private long asked;
  private @Nullable Stop refusal;
  private boolean retryHasHelped;
  private boolean seedsDiffer;

  /** Creates an oracle that may spend nothing until {@link #limitTo} is called. */
  public MeteredOracle(
      Problem problem,
      Evaluator evaluator,
      Journal journal,
      Cancellation cancellation,
      long runSeed,
      int retries) {
    this.space = new SearchSpace(problem);
    this.sign = problem.isMaximization() ? -1 : 1;
    this.failures = new Failures(Notation.of(problem));
    this.evaluator = evaluator;
    this.journal = journal;
    this.asked = journal.askedBefore();
    this.cancellation = cancellation;
    this.seedStream = SeedStream.forSearch(runSeed);
    this.retries = retries;
    this.meaning = new Outputs(problem);
    this.history = new CallHistory(space.box().dimension(), meaning.count());
  }

  /** Sets the count of evaluations that {@link #spent} may reach. */
  public void limitTo(long evaluations) {
    limit = evaluations;
  }

  /**
   * Counts evaluations that were made before this oracle existed, and those of them that failed.
   */
  public void charge(long evaluations, long failed) {
    spent.add(evaluations);
    failures.charge(failed);
  }

  /** Remembers a call that was made before this oracle existed, given in the user's terms. */
  public void restore(double[] point, int seed, double value, double[] outputs) {
    double[] all =
        outputs.length == meaning.count() && !Double.isNaN(value)
            ? outputs
            : Vectors.filled(meaning.count(), value);
    history.add(call(space.reduce(point), seed, all));
  }

  /** Returns the variables that plugins see. */
  public SearchSpace space() {
    return space;
  }

  /** Returns a value as the user's objective gave it, undoing the sign change for maximization. */
  public double inUserSign(double value) {
    return sign * value;
  }

  /** Tells whether a stop came from finding the simulator down. */
  public boolean isOutage(Stop stop) {
    return outages.hasThrown(stop);
  }

  /** Tells whether a stop came from refusing work that the budget cannot pay for. */
  public boolean isRefusal(Stop stop) {
    return stop.equals(refusal);
  }

  /** Returns the latest calls. */
  public CallHistory history() {
    return history;
  }

  /** Returns why a call with these outputs has failed; empty if it has not. Any thread may ask. */
  public String failureOf(double[] outputs) {
    return meaning.failure(outputs);
  }

  /** Returns what has failed so far. */
  public Failures failures() {
    return failures;
  }

  @Override
  public boolean hasSeenNoise() {
    return seedsDiffer;
  }

  @Override
  public long remaining() {
    return Math.max(0, limit - spent());
  }

  @Override
  public long spent() {
    return spent.sum();
  }

  @Override
  public int[] freshSeeds(int count) {
    return seedStream.next(count);
  }

  @Override
  public double[] values(double[] x, int[] seeds) {
    return signedValues(new Probes(space, x, NO_OFFSETS, true), seeds);
  }

  @Override
  public double[][] values(double[] center, Offsets offsets, int[] seeds) {
    return bySeed(new Probes(space, center, offsets, false), seeds);
  }

  @Override
  public double[][][] responses(double[] center, Offsets offsets, int[] seeds) {
    Probes probes = new Probes(space, center, offsets, false);
    double[][] outputs = evaluate(probes, seeds).outputs();
    double[][][] rows = new double[seeds.length][probes.size()][];
    for (int i = 0; i < outputs.length; i++) {
      double[] response = new double[1 + meaning.limitCount()];
      response[0] = sign * meaning.value(outputs[i]);
      System.arraycopy(meaning.residuals(outputs[i]), 0, response, 1, meaning.limitCount());
      rows[i / probes.size()][i % probes.size()] = response;
    }
    return rows;
  }

  /**
   * Returns each seed's outputs at x as the simulator gave them, in the problem's order and the
   * user's sign; all NaN where the call failed.
   */
  public double[][] outputs(double[] x, int[] seeds) {
    double[][] outputs = evaluate(new Probes(space, x, NO_OFFSETS, true), seeds).outputs();
    return Arrays.stream(outputs).map(double[]::clone).toArray(double[][]::new);
  }

  /** Like {@link #values(double[], Offsets, int[])}, with the center's value first in each row. */
  public double[][] valuesWithCenter(double[] center, Offsets offsets, int[] seeds) {
    return bySeed(new Probes(space, center, offsets, true), seeds);
  }

  /** Returns each seed's values at x and at another point, from one batch. */
  public double[][] valuesAtBoth(double[] x, double[] other, int[] seeds) {
    return bySeed(new Probes(space, x, other), seeds);
  }

  /** Ends the run unless the budget can pay for the work, which is named for the message. */
  public void require(long evaluations, Supplier<String> work) {
    if (evaluations > remaining()) {
      refusal =
          new Stop(
              Status.BUDGET,
              "The budget is spent: "
                  + work.get()
                  + " needs "
                  + Figures.count(evaluations, "evaluation")
                  + ", and the search has "
                  + Figures.count(remaining())
                  + " left.");
      throw refusal;
    }
  }

  private double[][] bySeed(Probes probes, int[] seeds) {
    double[] values = signedValues(probes, seeds);
    double[][] rows = new double[seeds.length][];
    Arrays.setAll(
        rows, i -> Arrays.copyOfRange(values, i * probes.size(), (i + 1) * probes.size()));
    return rows;
  }

  private double[] signedValues(Probes probes, int[] seeds) {
    return Vectors.times(sign, evaluate(probes, seeds).values());
  }

  private Outcomes evaluate(Probes probes, int[] seeds) {
    require((long) probes.size() * seeds.length, () -> "the next batch");
    Request request = new Request(probes, seeds);
    if (!probes.isFinite()) {
      return Outcomes.allFailed(request.size(), meaning);
    }
    Outcomes outcomes = attempt(request);
    double[] values = outcomes.values();
    retry(request, outcomes);
    for (int i = probes.size(); i < values.length && !seedsDiffer; i++) {
      seedsDiffer = Rounding.differ(values[i], values[i - probes.size()]);
    }
    IntFunction<double[]> outputs = outcomes.outputsByCall();
    for (int i = probes.size();
        i < values.length && !seedsDiffer && meaning.limitCount() > 0;
        i++) {
      seedsDiffer = meaning.differ(outputs.apply(i), outputs.apply(i - probes.size()));
    }
    history.add(values.length, () -> calls(request, probes, outputs));
    return outcomes;
  }

  /** The seeds share each point's array. */
  private List<Call> calls(Request request, Probes probes, IntFunction<double[]> outputs) {
    double[][] points = new double[probes.size()][];
    Arrays.setAll(points, probe -> probes.coordinates(probes.point(probe), space));
    Call[] calls = new Call[request.size()];
    Arrays.setAll(calls, i -> call(points[i % points.length], request.seed(i), outputs.apply(i)));
    return Arrays.asList(calls);
  }

  private Call call(double[] x, int seed, double[] outputs) {
    return new Call(x, seed, sign * meaning.value(outputs), meaning.residuals(outputs), outputs);
  }

  /** Where failures come from the point and not from chance, one retry is enough to show it. */
  private void retry(Request request, Outcomes outcomes) {
    int[] failed = outcomes.failed();
    double[] values = outcomes.values();
    for (int round = 0; round < retries && (round == 0 || retryHasHelped); round++) {
      if (failed.length == 0 || failed.length > remaining()) {
        return;
      }
      Outcomes again = attempt(request.select(failed));
      for (int i = 0; i < failed.length; i++) {
        outcomes.replace(failed[i], again, i);
        retryHasHelped |= !Double.isNaN(values[failed[i]]);
      }
      failed = Arrays.stream(failed).filter(index -> Double.isNaN(values[index])).toArray();
    }
  }

  private Outcomes attempt(Request request) {
    Outcomes outcomes = submit(request);
    outages.note(request, outcomes.values());
    outages.check(remaining(), known -> submit(known).failed().length == 0, failures);
    return outcomes;
  }

  private Outcomes submit(Request request) {
    cancellation.check();
    Outcomes outcomes = new Outcomes(request.size(), asked, meaning, spent);
    asked += request.size();
    journal.begin(request, outcomes::replay);
    outcomes.complete(request, evaluator, journal, cancellation);
    int[] failed = outcomes.failed();
    if (failed.length > 0) {
      int first = failed[0];
      failures.add(
          failed.length, request.point(first), request.seed(first), outcomes.failure(first));
    }
    return outcomes;
  }
}
