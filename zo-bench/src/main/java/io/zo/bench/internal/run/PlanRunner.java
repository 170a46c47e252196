package io.zo.bench.internal.run;

import io.zo.api.InvalidInputException;
import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.plan.Entrant;
import io.zo.bench.internal.plan.Plan;
import io.zo.bench.internal.plan.Task;
import io.zo.core.Solver;
import io.zo.numerics.internal.statistics.Samples;
import io.zo.process.internal.Daemons;
import io.zo.text.internal.Figures;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Runs a plan round by round, with each round's runs spread over the threads. */
public final class PlanRunner {
  private final Plan plan;
  private final TrialStore store;
  private final BooleanSupplier cancelled;
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger reused = new AtomicInteger();
  private final AtomicBoolean abandoned = new AtomicBoolean();
  private final Map<String, Case> cases = new LinkedHashMap<>();
  private final Map<String, String> refusals = new LinkedHashMap<>();
  private final Set<String> exact = new HashSet<>();

  /** The runs that are still to be made, and the most calls that they and their scoring take. */
  public record Work(int runs, long calls) {}

  /**
   * Prepares a run of the plan, and makes no call.
   *
   * @throws InvalidInputException if no solver can take the plan's study
   */
  public PlanRunner(Plan plan, TrialStore store, BooleanSupplier cancelled) {
    this.plan = plan;
    this.store = store;
    Thread owner = Thread.currentThread();
    this.cancelled = () -> abandoned.get() || owner.isInterrupted() || cancelled.getAsBoolean();
    if (plan.isOfAStudy()) {
      findRefusals(plan.tasks().get(0));
    }
  }

  /** Returns what {@link #run} would do. */
  public Work workLeft() {
    List<Job> left =
        foreseenJobs().stream().filter(job -> store.find(job.key()).isEmpty()).toList();
    Map<String, Integer> callsPerPoint = new HashMap<>();
    plan.tasks()
        .forEach(
            task ->
                callsPerPoint.put(
                    task.label(), Scorer.isExact(task.problem()) ? 0 : plan.scoringSeedCount()));
    // In doubles, as a budget may be the largest long.
    double calls = callsPerPoint.values().stream().mapToDouble(atStart -> atStart).sum();
    for (Job job : left) {
      calls +=
          (double) job.budget()
              + (double) TrialMaker.mostPoints(job)
                  * callsPerPoint.getOrDefault(job.task().label(), 0);
    }
    return new Work(left.size(), (long) calls);
  }

  /**
   * Returns the results, or nothing if the bench was cancelled.
   *
   * @param progress is told the runs done and the runs in all, about ten times a second
   */
  public Optional<Results> run(int threads, BiConsumer<Integer, Integer> progress)
      throws IOException {
    plan.tasks().forEach(this::describe);
    List<Heat> heats = heats();
    int total = foreseenJobs().size();
    ExecutorService pool = Executors.newFixedThreadPool(threads, Daemons.named("zo-bench"));
    List<Trial> trials = new ArrayList<>();
    try {
      for (Heat.Round round : Heat.Round.values()) {
        List<List<Future<Optional<Trial>>>> started =
            heats.stream()
                .map(heat -> heat.jobs(round).stream().map(job -> submit(job, pool)).toList())
                .toList();
        for (int i = 0; i < heats.size(); i++) {
          List<Trial> finished = new ArrayList<>();
          for (Future<Optional<Trial>> run : started.get(i)) {
            await(run, () -> progress.accept(done.get(), total)).ifPresent(finished::add);
          }
          if (round == Heat.Round.REPORTED) {
            trials.addAll(finished);
          } else {
            heats.get(i).narrow(round, finished);
          }
        }
      }
      progress.accept(done.get(), total);
      return done.get() < total ? Optional.empty() : Optional.of(results(trials));
    } finally {
      abandoned.set(true);
      pool.shutdown();
    }
  }

  /** Returns how many runs came from the store. */
  public int reused() {
    return reused.get();
  }

  private void findRefusals(Task study) {
    for (Entrant entrant : plan.entrants()) {
      TrialMaker.refusal(study, entrant.variants().apply(study).get(0))
          .ifPresent(reason -> refusals.put(entrant.label(), reason));
    }
    if (entrants().isEmpty()) {
      throw new InvalidInputException(
          refusals.getOrDefault(Solver.DEFAULT_RECIPE, "no solver can take the study"));
    }
  }

  private List<Entrant> entrants() {
    return plan.entrants().stream()
        .filter(entrant -> !refusals.containsKey(entrant.label()))
        .toList();
  }

  private List<Heat> heats() {
    return plan.tasks().stream()
        .flatMap(task -> entrants().stream().map(entrant -> new Heat(plan, task, entrant)))
        .toList();
  }

  /** Returns the jobs of all rounds. Where tuning is still to come, any winner counts the same. */
  private List<Job> foreseenJobs() {
    List<Job> all = new ArrayList<>();
    for (Heat heat : heats()) {
      for (Heat.Round round : Heat.Round.values()) {
        List<Job> jobs = heat.jobs(round);
        all.addAll(jobs);
        if (round != Heat.Round.REPORTED) {
          heat.narrow(round, jobs.stream().flatMap(job -> store.find(job.key()).stream()).toList());
        }
      }
    }
    return all;
  }

  private void describe(Task task) {
    Problem problem = task.problem();
    try (Scorer scorer = new Scorer(problem, plan.scoringSeedCount(), task.workers(), cancelled)) {
      double start = scorer.at(problem.start());
      if (Scorer.isExact(problem)) {
        exact.add(task.label());
      }
      cases.put(
          task.label(),
          new Case(
              task.label(),
              problem.dimension(),
              plan.budgetOf(task),
              problem.isMaximization(),
              start,
              problem.optimum(),
              task.samplingLimit(),
              task.traits()));
    }
  }

  private Future<Optional<Trial>> submit(Job job, ExecutorService pool) {
    Optional<Trial> stored = store.find(job.key());
    if (stored.isPresent()) {
      reused.incrementAndGet();
      done.incrementAndGet();
      return CompletableFuture.completedFuture(stored);
    }
    return pool.submit(
        () -> {
          synchronized (job.task().allowsOverlap() ? job : job.task().problem().objective()) {
            return make(job);
          }
        });
  }

  private Optional<Trial> make(Job job) throws IOException {
    String label = job.task().label();
    Optional<Trial> trial =
        cancelled.getAsBoolean()
            ? Optional.empty()
            : TrialMaker.make(
                job, Objects.requireNonNull(cases.get(label)), exact.contains(label), cancelled);
    if (trial.isPresent()) {
      // What failed or was refused may have been mended by the next time.
      if (!List.of(Trial.REFUSED, Status.FAILED.label()).contains(trial.get().status())) {
        store.add(job.key(), trial.get());
      }
      done.incrementAndGet();
    }
    return trial;
  }

  /** Waits even when interrupted, since the run is then about to end and may hold processes. */
  private Optional<Trial> await(Future<Optional<Trial>> run, Runnable tick) throws IOException {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          if (!run.isDone()) {
            tick.run();
          }
          return run.get(100, TimeUnit.MILLISECONDS);
        } catch (TimeoutException running) {
          // Time for another tick.
        } catch (InterruptedException cancellation) {
          interrupted = true;
          abandoned.set(true);
        } catch (ExecutionException fault) {
          throw fault.getCause() instanceof IOException unwritable
              ? unwritable
              : new IOException(fault.getCause());
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Case asRun(Task task, List<Trial> trials) {
    Case facts = Objects.requireNonNull(cases.get(task.label()));
    return task.scoresEachStart()
        ? facts.from(
            Samples.median(
                trials.stream()
                    .filter(trial -> trial.problem().equals(task.label()))
                    .mapToDouble(trial -> trial.curve().get(0).value())))
        : facts;
  }

  private Results results(List<Trial> trials) {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("zo", Solver.version());
    versions.put("Java", Runtime.version().toString());
    versions.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    List<String> notes = new ArrayList<>(plan.notes());
    plan.tasks().stream()
        .flatMap(task -> task.posing().stream())
        .distinct()
        .forEach(posing -> notes.add(posing.sentence()));
    if (exact.size() < cases.size()) {
      notes.add(
          (plan.isOfAStudy() ? "Each value" : "Where a problem does not know F, it")
              + " is a mean over "
              + Figures.count(plan.scoringSeedCount(), "seed")
              + " that no solver saw and all points share, outside the budget.");
      if (plan.isOfAStudy()) {
        notes.add("Other seeds may reorder close results; a study's validation key sets how many.");
      }
    }
    return new Results(
        plan.name(),
        plan.builtIn(),
        plan.quick(),
        plan.tasks().stream().map(task -> asRun(task, trials)).toList(),
        entrants().stream().map(Entrant::label).toList(),
        plan.featured(),
        Collections.unmodifiableMap(refusals),
        trials,
        done.get() - trials.size(),
        notes,
        versions);
  }
}
