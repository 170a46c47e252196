package io.zo.core.internal.comparison;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.core.internal.comparison.Ranking.Entrant;
import io.zo.core.internal.evaluation.SeedStream;
import io.zo.core.internal.folder.FileJournal;
import io.zo.core.internal.folder.RunFolder;
import io.zo.core.internal.folder.RunLog;
import io.zo.core.internal.run.Runner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compares the answers of repeated runs on common seeds, with the calls that the runs left. If they
 * left too few, each answer stands on its own run's validation.
 */
final class Playoff {

  /** The fewest seeds that give a difference an interval. */
  private static final int LEAST_SEEDS = 2;

  /** Probes thin out the answers' seeds, and on fewer than this would show no ridge. A guess. */
  private static final int LEAST_SEEDS_TO_PROBE = 4;

  /** Taken if the calls are there, however few the validation has. A guess. */
  private static final int WANTED_SEEDS = 8;

  private final Runner runner;
  private final Problem problem;
  private final List<Digest.Member> runs;
  private final Purse purse;
  private final List<Entrant> answers;
  private final Basins basins;

  /**
   * What a comparison may spend.
   *
   * @param budget of all the runs together
   * @param left the part of it that no run has spent or may yet spend
   * @param unspent what the runs left of their own budgets. An extension too small to move them
   *     does not change it, so the comparison on record still stands
   * @param seeds those of a run's validation, beyond which more are not worth taking
   */
  record Purse(long budget, long left, long unspent, int seeds) {}

  Playoff(Runner runner, Problem problem, List<Digest.Member> runs, Purse purse) {
    this.runner = runner;
    this.problem = problem;
    this.runs = runs;
    this.purse = purse;
    answers =
        runs.stream()
            .filter(run -> run.report().status() != Status.FAILED)
            .filter(run -> run.report().x().stream().allMatch(Double::isFinite))
            .map(
                run ->
                    new Entrant(run.name(), run.report(), run.report().isFeasible(), new double[0]))
            .toList();
    basins = new Basins(problem, runs.stream().map(Digest.Member::start).toList(), answers);
  }

  /** Compares them, and keeps nothing. */
  Digest hold() {
    Optional<Ranking> common = sample(RunLog.NONE);
    return digest(common, common.map(Ranking::evaluations).orElse(0L));
  }

  /** Compares them without a call. */
  Digest onOwnSeeds() {
    return digest(Optional.empty(), 0);
  }

  /** Compares them with the parent folder's journal, which replays the calls that are on record. */
  Digest holdIn(RunFolder parent) throws IOException {
    while (true) {
      try (FileJournal journal = parent.openJournal(problem)) {
        try {
          Optional<Ranking> common = sample(journal);
          if (common.filter(ranking -> ranking.status() == Status.BUDGET).isPresent()) {
            journal.conclude();
          }
          journal.writeEvaluations();
          return digest(common, journal.callsOnRecord());
        } catch (RunLog.Mismatch otherAnswers) {
          // The runs have gone on since. The old calls stay on record, and are still charged.
          journal.restart();
        }
      } finally {
        parent.discardTrace();
      }
    }
  }

  private Optional<Ranking> sample(RunLog log) {
    long left = Math.min(purse.unspent(), purse.left() - log.origin().evaluations());
    long distinct = answers.stream().map(answer -> answer.report().x()).distinct().count();
    if (distinct < 2 || purse.seeds() == 0 || left < LEAST_SEEDS * distinct) {
      return Optional.empty();
    }
    Map<String, double[]> points = new LinkedHashMap<>();
    answers.forEach(
        answer ->
            points.put(
                answer.name(),
                answer.report().x().stream().mapToDouble(Double::doubleValue).toArray()));
    Map<String, double[]> probes = basins.probes();
    if (left >= LEAST_SEEDS_TO_PROBE * (distinct + probes.size())) {
      points.putAll(probes);
    }
    long paying = distinct + points.size() - answers.size();
    int seeds = (int) Math.min(Math.max(WANTED_SEEDS, purse.seeds()), left / paying);
    return Optional.of(
        new ComparisonRun(
                runner.assembly(), runner.options(), GivenPoints.onLinearScales(problem), log)
            .compare(
                points,
                SeedStream::forPlayoff,
                new CommonSample.Quota(seeds, purse.left(), false)));
  }

  private Digest digest(Optional<Ranking> common, long calls) {
    if (common.isEmpty() || common.get().commonSeeds() < LEAST_SEEDS) {
      Ranking own =
          new Ranking(
              answers,
              problem.isMaximization(),
              common.map(Ranking::status).orElse(Status.BUDGET),
              common.map(cut -> cut.message() + " ").orElse("")
                  + "Each answer stands on its own run's fresh seeds, not on common ones.",
              0,
              common.map(Ranking::evaluations).orElse(0L),
              common.map(Ranking::warnings).orElse(List.of()));
      return digest(own, List.of(), calls);
    }
    List<Entrant> points = common.get().entrants();
    List<Entrant> judged = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      Entrant again = points.get(i);
      // A few common seeds must not clear an answer that its own validation condemned.
      boolean feasible = again.feasible() && answers.get(i).feasible();
      judged.add(new Entrant(again.name(), again.report(), feasible, again.values()));
    }
    return digest(common.get().of(judged), points.subList(answers.size(), points.size()), calls);
  }

  private Digest digest(Ranking ranking, List<Entrant> probes, long calls) {
    Agreement agreement = basins.judge(ranking, probes);
    return new Digest(runs, basins.breakTie(ranking, agreement), agreement, purse.budget(), calls);
  }
}
