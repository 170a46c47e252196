package io.zo.cli.contract;

import io.zo.api.Plugin;
import io.zo.api.Slot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Checks a plugin, at its default settings, against what its interface promises. */
public final class Contracts {
  /** A check takes milliseconds; this leaves an evaluator time to start a cluster. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private Contracts() {}

  /**
   * Runs every check of the slot. What the plugin throws becomes an outcome.
   *
   * @param source gives a fresh instance at each call
   */
  public static <P extends Plugin> List<Outcome> check(Slot<P> slot, Supplier<P> source) {
    return check(slot, source, PATIENCE);
  }

  /** Like {@link #check(Slot, Supplier)}, with a limit on the time that one check may take. */
  public static <P extends Plugin> List<Outcome> check(
      Slot<P> slot, Supplier<P> source, Duration patience) {
    List<Check> checks = new ArrayList<>(new PluginSuite(new Subject<>(source)).checks());
    checks.addAll(checksOf(slot, source));
    return new Referee(patience).judge(checks);
  }

  private static List<Check> checksOf(Slot<?> slot, Supplier<? extends Plugin> source) {
    if (slot.equals(Slot.ESTIMATOR)) {
      return new EstimatorSuite(Subject.of(Slot.ESTIMATOR, source)).checks();
    }
    if (slot.equals(Slot.MEMORY)) {
      return new MemorySuite(Subject.of(Slot.MEMORY, source)).checks();
    }
    if (slot.equals(Slot.SAMPLE_SIZE_TEST)) {
      return new SampleSizeSuite(Subject.of(Slot.SAMPLE_SIZE_TEST, source)).checks();
    }
    if (slot.equals(Slot.HESSIAN)) {
      return new HessianSuite(Subject.of(Slot.HESSIAN, source)).checks();
    }
    if (slot.equals(Slot.LINE_SEARCH)) {
      return new LineSearchSuite(Subject.of(Slot.LINE_SEARCH, source)).checks();
    }
    if (slot.equals(Slot.EVALUATOR)) {
      return new EvaluatorSuite(Subject.of(Slot.EVALUATOR, source)).checks();
    }
    throw new IllegalArgumentException("there is no contract for the slot " + slot);
  }
}
