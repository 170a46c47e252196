package io.zo.bench.internal.run;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.plan.Violation;
import io.zo.bench.internal.pose.OutputUnits;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.process.internal.Daemons;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * F at any point: exact where the problem knows it, else a mean over seeds that every point shares.
 * Where there are limits, a point's score also charges for breaking them.
 */
final class Scorer implements AutoCloseable {
  /** Any constant will do, so long as no run's seed is likely to be it. */
  private static final long SCORING_STREAM = 0x5c04e5eed5L;

  private final Problem problem;
  private final Violation violation;
  private final int[] seeds;
  private final BooleanSupplier cancelled;
  private final @Nullable ExecutorService threads;
  private @Nullable Objective opened;
  private @Nullable OutputUnits units;
  private double[] estimatedAt = {};
  private double[] estimated = {};

  Scorer(Problem problem, int seeds, int workers, BooleanSupplier cancelled) {
    this.problem = problem;
    this.violation = Violation.of(problem);
    this.seeds = SeedStream.forChecks(SCORING_STREAM).next(seeds);
    this.cancelled = cancelled;
    this.threads =
        workers > 1 && problem.isThreadSafe()
            ? Executors.newFixedThreadPool(workers, Daemons.named("zo-scorer"))
            : null;
  }

  /** From now on, a score is the optimum plus the worst of the gap and the violation in units. */
  void measureIn(OutputUnits ofTheRun) {
    units = ofTheRun;
  }

  /** Returns the score, or NaN if the objective fails there on every seed. */
  double at(double[] x) {
    Trial.Answer answer = answer(x).orElseGet(() -> new Trial.Answer(value(x), 0));
    return units == null && violation.limits().isEmpty() ? answer.cost() : merit(answer);
  }

  /** Returns a score's distance from the optimum; NaN if that is unknown, or would take calls. */
  double knownGap(double[] x) {
    return isExact(problem) ? Math.abs(at(x) - problem.optimum().orElse(Double.NaN)) : Double.NaN;
  }

  /** Returns the expectation of each output. */
  double[] means(double[] x) {
    return outputCount() == 1
        ? new double[] {value(x)}
        : problem.trueOutputs(x).orElseGet(() -> estimate(x));
  }

  /** Returns F and the violation, if the problem has limits. */
  Optional<Trial.Answer> answer(double[] x) {
    if (violation.limits().isEmpty()) {
      return Optional.empty();
    }
    double[] outputs = problem.trueOutputs(x).orElseGet(() -> estimate(x));
    return Optional.of(
        new Trial.Answer(
            problem.trueValue(x).orElse(outputs[problem.objectiveOutput()]),
            units == null ? violation.at(x, outputs) : violation.at(x, outputs, units::ofLimit)));
  }

  /** Tells whether the problem knows all that a score needs, so that scoring makes no call. */
  static boolean isExact(Problem problem) {
    return problem.constraints().isEmpty()
        ? problem.trueValue(problem.start()).isPresent()
        : problem.trueOutputs(problem.start()).isPresent();
  }

  @Override
  public void close() {
    if (threads != null) {
      threads.shutdown();
    }
    if (opened != null) {
      opened.close();
    }
  }

  private double value(double[] x) {
    return problem.trueValue(x).orElseGet(() -> estimate(x)[problem.objectiveOutput()]);
  }

  /** Only a broken limit can beat the optimum, so a cost on that side of it is no gain. */
  private double merit(Trial.Answer answer) {
    double best = problem.optimum().orElse(answer.cost());
    double sign = problem.isMaximization() ? -1 : 1;
    double excess = sign * (answer.cost() - best);
    double gap =
        units == null
            ? Math.abs(excess) + Math.max(1, Math.abs(best)) * answer.violation()
            : Math.max(excess / units.ofOutput(problem.objectiveOutput()), answer.violation());
    return best + sign * gap;
  }

  /** Returns the mean of each output, over the calls that succeed. */
  private double[] estimate(double[] x) {
    if (!Arrays.equals(x, estimatedAt)) {
      List<double[]> calls = calls(x);
      estimatedAt = x.clone();
      estimated =
          IntStream.range(0, outputCount())
              .mapToDouble(
                  k -> calls.stream().mapToDouble(call -> call[k]).average().orElse(Double.NaN))
              .toArray();
    }
    return estimated;
  }

  /** In the order of the seeds, so that any number of workers gives the same bits. */
  private List<double[]> calls(double[] x) {
    Objective objective = opened == null ? problem.objective().open() : opened;
    opened = objective;
    Executor executor = threads == null ? Runnable::run : threads;
    List<CompletableFuture<Optional<double[]>>> calls =
        Arrays.stream(seeds)
            .mapToObj(
                seed -> CompletableFuture.supplyAsync(() -> outputs(objective, x, seed), executor))
            .toList();
    return calls.stream().flatMap(call -> call.join().stream()).toList();
  }

  private Optional<double[]> outputs(Objective objective, double[] x, int seed) {
    if (cancelled.getAsBoolean()) {
      return Optional.empty();
    }
    try {
      double[] outputs =
          outputCount() > 1
              ? objective.outputs(x.clone(), seed)
              : new double[] {objective.evaluate(x.clone(), seed)};
      return outputs.length == outputCount() && Double.isFinite(outputs[problem.objectiveOutput()])
          ? Optional.of(outputs)
          : Optional.empty();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
      return Optional.empty();
    }
  }

  private int outputCount() {
    return Math.max(1, problem.outputs().size());
  }
}
