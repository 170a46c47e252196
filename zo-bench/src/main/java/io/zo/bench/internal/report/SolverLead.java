package io.zo.bench.internal.report;

import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.HeadToHead;
import io.zo.bench.internal.stats.Standing;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How a user's solver did on a suite, against each of the others. */
record SolverLead(String solver, List<String> solvers, List<Contest> contests) {
  private static final String METHOD =
      "Ahead, level and behind count cases, by the median final gap. The gap ratio is its gap over"
          + " the other's, in the median case: below 1 is better.";

  Lead lead() {
    List<Standing> ranking = Standing.ranking(contests, solvers);
    Standing own =
        ranking.stream().filter(one -> one.solver().equals(solver)).findFirst().orElseThrow();
    List<HeadToHead> duels =
        ranking.stream()
            .filter(one -> !one.equals(own))
            .map(one -> HeadToHead.of(solver, one.solver(), contests))
            .toList();
    List<String> news = new ArrayList<>();
    news.add(
        "%s is %s of %s.".formatted(solver, Numbers.ordinal(own.placeIn(ranking)), ranking.size())
            + base(duels).map(this::againstItsBase).orElse(""));
    contests.stream()
        .flatMap(contest -> contest.score(solver).stream())
        .flatMap(score -> score.flagged().stream())
        .findFirst()
        .ifPresent(
            trial ->
                news.add(
                    "Of its runs, %s failed, were refused or have no finite value, as on %s: %s"
                        .formatted(own.flaggedRuns(), trial.problem(), trial.message())));
    return new Lead(
        solver,
        news,
        List.of("Against", "Ahead", "Level", "Behind", "Gap ratio"),
        duels.stream()
            .map(
                duel ->
                    List.of(
                        duel.rival(),
                        "" + duel.ahead(),
                        "" + duel.level(),
                        "" + duel.behind(),
                        Numbers.brief(duel.gapRatio())))
            .toList(),
        duels.isEmpty() ? List.of() : List.of(METHOD));
  }

  /** A solver with a part replaced is labelled "BASE + PART". */
  private Optional<HeadToHead> base(List<HeadToHead> duels) {
    return duels.stream()
        .filter(duel -> solver.startsWith(duel.rival() + " + "))
        .max(Comparator.comparingInt(duel -> duel.rival().length()));
  }

  private String againstItsBase(HeadToHead duel) {
    return " Against %s, on which it is based, it is ahead in %s of %s and behind in %s."
        .formatted(
            duel.rival(), duel.ahead(), Figures.count(contests.size(), "case"), duel.behind());
  }
}
