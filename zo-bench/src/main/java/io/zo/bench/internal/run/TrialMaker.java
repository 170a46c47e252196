package io.zo.bench.internal.run;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.plan.Entrant;
import io.zo.bench.internal.plan.Task;
import io.zo.bench.internal.pose.Pose;
import io.zo.core.IterationEvent;
import io.zo.core.Result;
import io.zo.core.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Makes one run and scores it. Whatever goes wrong with it is its own result, and no one else's.
 */
final class TrialMaker {
  private static final int MARKS = 48;

  /** Where each point of a curve costs simulator calls. */
  private static final int COSTLY_MARKS = 8;

  private TrialMaker() {}

  /** Returns the trial, or nothing if it was cancelled. */
  static Optional<Trial> make(Job job, Case facts, boolean exact, BooleanSupplier cancelled) {
    History history = new History(job.budget(), exact ? MARKS : COSTLY_MARKS);
    Problem problem = job.task().problem();
    double atStart = facts.startValue();
    try (Scorer scorer = new Scorer(problem, job.scoringSeeds(), job.task().workers(), cancelled)) {
      Pose pose = pose(job, scorer);
      if (job.task().isScoredInUnits()) {
        scorer.measureIn(pose.units());
      }
      if (job.task().scoresEachStart()) {
        atStart = scorer.at(pose.placed().start());
      }
      Solver solver =
          job.variant()
              .solver()
              .budget(job.budget())
              .seed(job.seed())
              .validation(0)
              .workers(job.task().workers())
              .cancelWhen(cancelled);
      solver = job.task().timeLimit().map(solver::timeLimit).orElse(solver);
      Result result =
          (job.reported() ? solver.listener(history) : solver)
              .solve(job.variant().restate().apply(pose.shown()));
      List<Trial.Point> curve = new ArrayList<>(List.of(new Trial.Point(0, atStart)));
      double[] scored = pose.shown().start();
      for (IterationEvent event : history.iterates()) {
        if (!Arrays.equals(event.x(), scored)) {
          scored = event.x();
          curve.add(new Trial.Point(event.evaluations(), scorer.at(pose.reveal().apply(scored))));
        }
      }
      double[] answer = pose.reveal().apply(result.x());
      if (!Arrays.equals(result.x(), scored)) {
        curve.add(new Trial.Point(result.evaluations(), scorer.at(answer)));
      }
      Trial trial =
          trial(
              job,
              result.status().label(),
              result.message(),
              result.evaluations(),
              curve,
              history.steps(),
              scorer.answer(answer));
      return Optional.of(trial)
          .filter(unused -> result.status() != Status.INTERRUPTED && !cancelled.getAsBoolean());
    } catch (InvalidInputException refusal) {
      return Optional.of(
          unmoved(job, atStart, Trial.REFUSED, String.valueOf(refusal.getMessage())));
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
      return Optional.of(
          unmoved(job, atStart, Status.FAILED.label(), "The run threw " + fault + "."));
    }
  }

  /** Returns the most points that are scored in a run, where scoring costs calls. */
  static int mostPoints(Job job) {
    boolean needsUnits =
        job.task().isScoredInUnits()
            || job.task().posing().filter(posing -> posing.noise() > 0).isPresent();
    return 1
        + (job.reported() ? History.mostIterates(COSTLY_MARKS) : 0)
        + (job.task().scoresEachStart() ? 1 : 0)
        + (needsUnits ? job.task().problem().dimension() + 2 : 0);
  }

  /**
   * Returns why a solver will not take a task, which a run that is cancelled at once brings out.
   */
  static Optional<String> refusal(Task task, Entrant.Variant variant) {
    try {
      variant.solver().workers(task.workers()).cancelWhen(() -> true).solve(task.problem());
      return Optional.empty();
    } catch (InvalidInputException refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      // No refusal: its runs will meet the fault again, and report it.
      return Optional.empty();
    }
  }

  private static Pose pose(Job job, Scorer scorer) {
    Task task = job.task();
    return task.posing()
        .map(
            posing ->
                Pose.draw(
                    task.problem(),
                    posing,
                    task.solution(),
                    job.poseSeed(),
                    scorer::means,
                    scorer::knownGap))
        .orElseGet(() -> Pose.none(task.problem(), scorer::means));
  }

  private static Trial unmoved(Job job, double atStart, String status, String message) {
    return trial(
        job,
        status,
        message,
        0,
        List.of(new Trial.Point(0, atStart)),
        List.of(),
        job.task().problem().constraints().isEmpty()
            ? Optional.empty()
            : Optional.of(new Trial.Answer(Double.NaN, Double.NaN)));
  }

  private static Trial trial(
      Job job,
      String status,
      String message,
      long evaluations,
      List<Trial.Point> curve,
      List<Trial.Iteration> steps,
      Optional<Trial.Answer> answer) {
    // JSON has no infinity, and a stored trial must read back as it was.
    List<Trial.Point> points =
        curve.stream()
            .map(
                point ->
                    Double.isFinite(point.value())
                        ? point
                        : new Trial.Point(point.evaluations(), Double.NaN))
            .toList();
    return new Trial(
        job.task().label(),
        job.solver(),
        job.variant().label(),
        job.seed(),
        status,
        message,
        evaluations,
        points.get(points.size() - 1).value(),
        points,
        steps,
        answer);
  }
}
