package io.zo.core.internal.comparison;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.run.Lazy;
import io.zo.core.internal.run.RepeatPlan;
import io.zo.core.internal.run.Report;
import io.zo.core.internal.run.Runner;
import io.zo.core.internal.run.StoredStudy;
import io.zo.core.internal.space.SpreadStarts;
import io.zo.core.internal.study.Entries;
import io.zo.core.internal.study.Key;
import io.zo.core.internal.study.StudyProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Runs with consecutive seeds, one after another until one is interrupted, and then perhaps a
 * comparison of their answers. In a run folder, each of several runs has a folder of its own. An
 * instance is used once.
 *
 * @param <R> the caller's form of a result
 */
public final class Repeats<R> {
  private final Runner runner;
  private final Problem problem;
  private final RepeatPlan plan;
  private final boolean comparing;
  private final LongFunction<Member<R>> members;
  private final List<double[]> starts;

  private final List<R> results = new ArrayList<>();
  private final List<Digest.Member> runs = new ArrayList<>();
  private long budget;
  private long left;
  private long unspent;

  /** One of the runs, and what the caller makes of its report as soon as it ends. */
  public record Member<R>(Runner runner, Function<Report, R> finish) {}

  /** The results, and what they come to. A digest that needs no calls is made when asked for. */
  public record Outcome<R>(List<R> results, Supplier<Digest> digest) {}

  /**
   * Plans the runs.
   *
   * @param runner gives the first seed, and the study that the runs share
   * @param members gives the run for each seed
   */
  public Repeats(
      Runner runner,
      Problem problem,
      RepeatPlan plan,
      boolean comparing,
      LongFunction<Member<R>> members) {
    this.runner = runner;
    this.problem = problem;
    this.plan = plan;
    this.comparing = comparing;
    this.members = members;
    starts =
        plan.spread()
            ? SpreadStarts.of(problem, plan.count(), runner.options().seed)
            : Collections.nCopies(plan.count(), problem.start());
  }

  /** Runs them, and keeps nothing. */
  public Outcome<R> solve() {
    if (plan.count() == 1) {
      return alone(seeded -> seeded.solve(problem));
    }
    runAll(Optional.empty(), 0, comparing);
    return isToCompare() ? outcome(playoff(judge()).hold()) : uncompared();
  }

  /** Runs them in a new folder. */
  public Outcome<R> begin(Path path) {
    if (plan.count() == 1) {
      return alone(seeded -> seeded.begin(problem, path));
    }
    StoredStudy study = runner.storedStudy(problem);
    try (RunFolder parent = RunFolder.create(path, study.text(plan.describe(study.entries())))) {
      try {
        return within(parent, true);
      } catch (RuntimeException refused) {
        parent.discardIfUnused();
        throw refused;
      }
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  /** Goes on with the runs in a folder. */
  public Outcome<R> resume(Path path) {
    if (plan.count() == 1) {
      return alone(seeded -> seeded.resume(problem, path));
    }
    try (RunFolder parent = RunFolder.open(path)) {
      StoredStudy study = runner.storedStudy(problem);
      Entries stored = RunFolder.readStudy(path);
      boolean extended = study.enlarges(stored);
      // First, so that an extension that is cut short goes on by a plain resume.
      if (extended || parent.hasMoved()) {
        parent.writeStudy(study.text(stored.with(Key.BUDGET, study.budget())));
      }
      return within(parent, extended);
    } catch (IOException fault) {
      throw RunFolder.unusable(path, fault);
    }
  }

  private Outcome<R> alone(Function<Runner, Report> run) {
    Member<R> member = members.apply(runner.options().seed);
    note(member, problem, run.apply(member.runner()));
    budget = member.runner().storedStudy(problem).budget();
    return uncompared();
  }

  /**
   * The parent's journal marks that a comparison is owed. Without one, as after zo 0.1.0, finished
   * runs must still come back without a call.
   */
  private Outcome<R> within(RunFolder parent, boolean hasNewBudget) throws IOException {
    if (comparing && hasNewBudget) {
      parent.createJournal();
    }
    runAll(Optional.of(parent.path()), parent.callsOnRecord(), parent.hasJournal());
    if (!isToCompare()) {
      return uncompared();
    }
    Digest digest =
        parent.hasJournal() ? playoff(judge()).holdIn(parent) : playoff(runner).onOwnSeeds();
    parent.writeSummary(digest.toJson());
    return outcome(digest);
  }

  /**
   * Makes the runs. An extension pays for the calls of earlier comparisons, in equal shares.
   *
   * @param shared whether a comparison is to follow, for which new runs must leave calls
   */
  private void runAll(Optional<Path> parent, long compared, boolean shared) {
    long share = (compared + plan.count() - 1) / plan.count();
    for (int i = 0; i < plan.count() && !isInterrupted(); i++) {
      long seed = runner.options().seed + i;
      Member<R> member = members.apply(seed);
      long whole = member.runner().storedStudy(problem).budget();
      Optional<Path> folder = parent.map(path -> path.resolve(RepeatPlan.nameOf(seed)));
      Optional<Entries> stored = folder.filter(RunFolder::isRun).map(RunFolder::readStudy);
      // One of the runs may have been extended by itself.
      long own = Math.max(stored.flatMap(study -> study.get(Key.BUDGET)).orElse(1L), whole - share);
      Runner seeded =
          member
              .runner()
              .with(
                  options -> {
                    options.budget = OptionalLong.of(own);
                    options.shared = shared;
                  });
      // A run keeps the start that it began with, though a later release may draw another design.
      Problem posed =
          problem.from(
              stored
                  .filter(study -> plan.spread())
                  .flatMap(study -> StudyProblem.vector(study, Key.X0, problem.dimension()))
                  .orElse(starts.get(i)));
      Report report =
          folder.isEmpty()
              ? seeded.solve(posed)
              : stored.isEmpty()
                  ? seeded.begin(posed, folder.get())
                  : seeded.resume(posed, folder.get());
      note(member, posed, report);
      boolean mayGoOn = report.status() == Status.TIME_LIMIT || report.status() == Status.FAILED;
      long taken = mayGoOn ? own : report.tally().evaluations();
      budget = sum(budget, Math.max(whole, own));
      left = sum(left, Math.max(0, Math.max(whole, own) - taken));
      unspent = sum(unspent, Math.max(0, own - taken));
    }
  }

  private void note(Member<R> member, Problem posed, Report report) {
    results.add(member.finish().apply(report));
    List<Double> start = Arrays.stream(posed.start()).boxed().toList();
    runs.add(new Digest.Member(RepeatPlan.nameOf(report.seed()), start, report));
  }

  private Runner judge() {
    return members.apply(runner.options().seed).runner();
  }

  private Playoff playoff(Runner judge) {
    int seeds = judge.options().allowanceFor(problem).validation();
    return new Playoff(
        judge, problem, List.copyOf(runs), new Playoff.Purse(budget, left, unspent, seeds));
  }

  private boolean isToCompare() {
    return comparing && !isInterrupted();
  }

  private boolean isInterrupted() {
    return !runs.isEmpty() && runs.get(runs.size() - 1).report().status() == Status.INTERRUPTED;
  }

  private Outcome<R> outcome(Digest digest) {
    return new Outcome<>(List.copyOf(results), () -> digest);
  }

  private Outcome<R> uncompared() {
    return new Outcome<>(List.copyOf(results), new Lazy<>(() -> playoff(runner).onOwnSeeds()));
  }

  /** A budget may be the largest long, to mean none. */
  private static long sum(long a, long b) {
    return a + Math.min(b, Long.MAX_VALUE - a);
  }
}
