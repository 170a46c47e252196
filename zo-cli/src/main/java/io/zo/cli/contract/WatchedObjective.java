package io.zo.cli.contract;

import io.zo.api.Objective;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * An objective that notes how it is used. An evaluator may ship copies of it elsewhere; what
 * happens to those is not seen, and so not held against it.
 */
final class WatchedObjective implements Objective {
  private static final long serialVersionUID = 1;

  private final boolean failing;
  private final Set<Long> threads = ConcurrentHashMap.newKeySet();
  private final Set<Opened> unclosed = ConcurrentHashMap.newKeySet();
  private final AtomicInteger callsUnopened = new AtomicInteger();

  /** Creates one that, if failing, throws or is not finite for some of its seeds. */
  WatchedObjective(boolean failing) {
    this.failing = failing;
  }

  boolean throwsFor(int seed) {
    return failing && seed % 5 == 1;
  }

  /** Returns a value that needs all 53 bits, and differs between evaluations. */
  double value(double[] x, int seed) {
    if (failing && seed % 5 == 3) {
      return x[0] % 2 == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
    }
    return x[0] / 3 + x[1] + 1.0 / seed;
  }

  int threadCount() {
    return threads.size();
  }

  boolean isLeftOpen() {
    return !unclosed.isEmpty();
  }

  boolean wasCalledUnopened() {
    return callsUnopened.get() > 0;
  }

  @Override
  public double evaluate(double[] x, int seed) {
    callsUnopened.incrementAndGet();
    return simulate(x, seed);
  }

  @Override
  public Objective open() {
    Opened opened = new Opened();
    unclosed.add(opened);
    return opened;
  }

  private double simulate(double[] x, int seed) {
    threads.add(Thread.currentThread().getId());
    if (throwsFor(seed)) {
      throw new IllegalStateException("the test objective fails on purpose for seed " + seed);
    }
    double value = value(x, seed);
    // An objective may overwrite its point, which shows up an evaluator that shares arrays.
    Arrays.fill(x, Double.NaN);
    return value;
  }

  private final class Opened implements Objective {
    private static final long serialVersionUID = 1;

    @Override
    public double evaluate(double[] x, int seed) {
      return simulate(x, seed);
    }

    @Override
    public void close() {
      unclosed.remove(this);
    }
  }
}
