package io.zo.testing.internal;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.Oracle;
import io.zo.api.internal.Call;
import io.zo.api.internal.CallHistory;
import java.util.Arrays;
import java.util.SplittableRandom;

/** An oracle that calls a function directly, within a box and a budget. */
public final class FunctionOracle implements Oracle {
  private final Function function;
  private final Box box;
  private final long budget;
  private final SplittableRandom seeds = new SplittableRandom(1);
  private final CallHistory history;
  private long spent;
  private boolean seedsDiffer;

  /** An objective that throws no checked exception. */
  @FunctionalInterface
  public interface Function {
    /** Returns f(x, seed), or NaN for a failure. */
    double at(double[] x, int seed);
  }

  /** Ends a run whose budget cannot pay for a batch. */
  public static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Creates an oracle that has spent nothing. */
  public FunctionOracle(Function function, Box box, long budget) {
    this.function = function;
    this.box = box;
    this.budget = budget;
    history = new CallHistory(box.dimension(), 1);
  }

  /** Returns the calls so far. */
  public CallHistory history() {
    return history;
  }

  /** Returns the bounds. */
  public Box box() {
    return box;
  }

  @Override
  public long remaining() {
    return budget - spent;
  }

  @Override
  public long spent() {
    return spent;
  }

  @Override
  public boolean hasSeenNoise() {
    return seedsDiffer;
  }

  @Override
  public int[] freshSeeds(int count) {
    return seeds.ints(count, 1, Integer.MAX_VALUE).toArray();
  }

  @Override
  public double[] values(double[] x, int[] seeds) {
    return Arrays.stream(evaluate(new double[][] {x}, seeds)).mapToDouble(row -> row[0]).toArray();
  }

  @Override
  public double[][] values(double[] center, Offsets offsets, int[] seeds) {
    double[][] points = new double[offsets.size()][];
    Arrays.setAll(points, probe -> center.clone());
    offsets.forEach((probe, j, amount) -> points[probe][j] += amount);
    return evaluate(points, seeds);
  }

  private double[][] evaluate(double[][] points, int[] seeds) {
    if ((long) points.length * seeds.length > remaining()) {
      throw new BudgetSpent();
    }
    double[][] rows = new double[seeds.length][points.length];
    for (int i = 0; i < seeds.length; i++) {
      for (int probe = 0; probe < points.length; probe++) {
        spent++;
        double[] x = box.clamp(points[probe]);
        rows[i][probe] = function.at(x, seeds[i]);
        history.add(
            new Call(x, seeds[i], rows[i][probe], new double[0], new double[] {rows[i][probe]}));
        seedsDiffer |= Math.abs(rows[i][probe] - rows[0][probe]) > 0;
      }
    }
    return rows;
  }
}
