package io.zo.cli.contract;

import io.zo.api.Evaluator;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes down what an evaluator reports about one batch, to be audited afterwards. */
final class Ledger implements Evaluator.Results {
  private final Evaluator.Batch batch;
  private final boolean halted;
  private final List<Report> reports = new ArrayList<>();
  private boolean sealed;
  private int late;

  Ledger(Evaluator.Batch batch, boolean halted) {
    this.batch = batch;
    this.halted = halted;
  }

  @Override
  public void returned(int index, double value) {
    add(new Report(index, value, null));
  }

  @Override
  public void threw(int index, Throwable cause) {
    add(new Report(index, Double.NaN, String.valueOf(cause)));
  }

  @Override
  public boolean isHalted() {
    return halted;
  }

  /** Marks the moment at which {@link Evaluator#evaluate} returned. */
  synchronized void seal() {
    sealed = true;
  }

  synchronized int onTime() {
    return reports.size();
  }

  synchronized int late() {
    return late;
  }

  /** Requires one report for each evaluation, with exactly what the objective gave. */
  synchronized void audit(WatchedObjective objective) {
    int[] counts = new int[batch.size()];
    for (Report report : reports) {
      if (report.index() < 0 || report.index() >= counts.length) {
        throw new Breach(
            "indices from 0 to " + (counts.length - 1), report.index() + " was reported");
      }
      counts[report.index()]++;
      compare(report, objective);
    }
    for (int index = 0; index < counts.length; index++) {
      if (counts[index] != 1) {
        throw new Breach(
            "one report for each evaluation before evaluate() returns",
            "index "
                + index
                + " in a batch of "
                + counts.length
                + " had "
                + Figures.count(counts[index], "report"));
      }
    }
  }

  private void compare(Report report, WatchedObjective objective) {
    int index = report.index();
    boolean threw = objective.throwsFor(batch.seed(index));
    double value = objective.value(batch.point(index), batch.seed(index));
    if (threw != (report.cause() != null)
        || (!threw && Double.compare(value, report.value()) != 0)) {
      throw new Breach(
          "index "
              + index
              + " to be reported with "
              + (threw ? "threw(), since the objective threw" : "returned() and exactly " + value),
          "it came "
              + (report.cause() == null
                  ? "with the value " + report.value()
                  : "as having thrown " + report.cause()));
    }
  }

  private synchronized void add(Report report) {
    if (sealed) {
      late++;
    } else {
      reports.add(report);
    }
  }

  private record Report(int index, double value, @Nullable String cause) {}
}
