package io.zo.cli.contract;

import io.zo.api.Evaluator;
import io.zo.api.InvalidInputException;
import io.zo.api.Objective;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The contract of {@link Evaluator}. Its values are prescribed, so it needs no check of
 * determinism.
 */
record EvaluatorSuite(Subject<Evaluator> subject) {
  private static final List<Integer> WORKERS = List.of(1, 3);
  private static final int LARGEST_BATCH = 200;

  /** Large, then smaller than the number of workers, then not divisible by it. */
  private static final List<Integer> BATCH_SIZES = List.of(LARGEST_BATCH, 1, 7);

  List<Check> checks() {
    return List.of(
        new Check(
            "reports each value once and exactly",
            () -> forWorkers(workers -> exact(workers, false))),
        new Check(
            "reports failures and goes on", () -> forWorkers(workers -> exact(workers, true))),
        new Check("reports nothing after it returns", () -> forWorkers(this::punctual)),
        new Check("stops when the run is halted", () -> forWorkers(this::halts)),
        new Check("keeps an unsafe objective on one thread", () -> forWorkers(this::oneThread)),
        new Check("opens and closes the objective", () -> forWorkers(this::opensAndCloses)),
        new Check("can be closed twice", () -> forWorkers(this::closesTwice)));
  }

  private void exact(int workers, boolean failing) {
    WatchedObjective objective = new WatchedObjective(failing);
    runBatches(objective, true, workers).forEach(ledger -> ledger.audit(objective));
  }

  private void punctual(int workers) {
    int late =
        runBatches(new WatchedObjective(false), true, workers).stream()
            .mapToInt(Ledger::late)
            .sum();
    if (late > 0) {
      throw new Breach(
          "evaluate() to wait for all of its reports",
          Figures.count(late, "report") + " came after it had returned");
    }
  }

  private void halts(int workers) {
    using(
        new WatchedObjective(false),
        true,
        workers,
        evaluator -> {
          if (evaluate(evaluator, LARGEST_BATCH, true).onTime() >= LARGEST_BATCH) {
            throw new Breach(
                "no evaluation to begin once Results.isHalted() is true",
                "all " + LARGEST_BATCH + " of a halted batch were made");
          }
        });
  }

  private void oneThread(int workers) {
    WatchedObjective objective = new WatchedObjective(false);
    runBatches(objective, false, workers);
    if (objective.threadCount() > 1) {
      throw new Breach(
          "an objective that is not thread-safe to be called from one thread, or refused in open()",
          objective.threadCount() + " threads called one instance");
    }
  }

  private void opensAndCloses(int workers) {
    WatchedObjective objective = new WatchedObjective(false);
    runBatches(objective, true, workers);
    if (objective.wasCalledUnopened()) {
      throw new Breach(
          "calls to go to what Objective.open() returns", "they went to the unopened objective");
    }
    if (objective.isLeftOpen()) {
      throw new Breach("close() to close what Objective.open() returned", "it was left open");
    }
  }

  private void closesTwice(int workers) {
    using(
        new WatchedObjective(false),
        true,
        workers,
        evaluator -> {
          evaluate(evaluator, 1, false);
          evaluator.close();
        });
  }

  private static void forWorkers(Consumer<Integer> body) {
    Refusal.tryEach(WORKERS, body);
  }

  /** Returns the ledgers once the evaluator is closed, so that stragglers are in them. */
  private List<Ledger> runBatches(Objective objective, boolean threadSafe, int workers) {
    List<Ledger> ledgers = new ArrayList<>();
    using(
        objective,
        threadSafe,
        workers,
        evaluator -> BATCH_SIZES.forEach(size -> ledgers.add(evaluate(evaluator, size, false))));
    return ledgers;
  }

  private void using(
      Objective objective, boolean threadSafe, int workers, Consumer<Evaluator> body) {
    Evaluator evaluator = subject.started(Rehearsal.on(Landscape.NOISY_BOWL, 2));
    try {
      try {
        evaluator.open(objective, threadSafe, workers);
      } catch (InvalidInputException reason) {
        throw new Refusal(reason);
      }
      body.accept(evaluator);
    } finally {
      evaluator.close();
    }
  }

  private static Ledger evaluate(Evaluator evaluator, int size, boolean halted) {
    Evaluator.Batch batch = new Grid(size);
    Ledger ledger = new Ledger(batch, halted);
    evaluator.evaluate(batch, ledger);
    ledger.seal();
    return ledger;
  }

  /** The same three points for one seed after another. */
  private record Grid(int size) implements Evaluator.Batch {
    @Override
    public int seed(int index) {
      return 1_000 * size + index / 3;
    }

    @Override
    public double[] point(int index) {
      return new double[] {index % 3, 0.1};
    }
  }
}
