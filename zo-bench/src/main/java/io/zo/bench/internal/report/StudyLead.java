package io.zo.bench.internal.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.stats.Contest;
import io.zo.bench.internal.stats.Score;
import io.zo.numerics.internal.statistics.Samples;
import io.zo.report.internal.page.Html;
import io.zo.text.internal.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The race on one study, in the study's own units, as its owner knows no optimum to measure from.
 */
record StudyLead(Results results, Contest contest) {
  private static final String LIMITS =
      "Excess is the most by which a run's answer breaks a limit, as a share of the limit's"
          + " constant; noise alone gives some to an answer on a limit. The order charges for it.";

  private static final int FEWEST_DIGITS = 4;
  private static final int MOST_DIGITS = 9;

  /** With fewer, one solver of two equals beats the other in every run 1 time in 3, or more. */
  private static final int FEWEST_TO_TELL = 3;

  Lead lead() {
    List<Score> order =
        contest.scores().stream().sorted(Comparator.comparingDouble(contest::rank)).toList();
    int digits = digits(order);
    List<String> headings =
        new ArrayList<>(List.of("Solver", "Median", "Lowest", "Highest", "Calls"));
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "The table gives the value at the answer, over "
            + Figures.count(order.get(0).trials().size(), "run")
            + " of each solver, and the median of their calls. "
            + (contest.problem().maximize() ? "Higher" : "Lower")
            + " is better.");
    if (hasLimits()) {
      headings.add("Excess");
      remarks.add(LIMITS);
    }
    remarks.add(String.join(" ", results.notes()));
    List<String> news = new ArrayList<>();
    results.featured().stream()
        .flatMap(solver -> placeOf(solver, order, digits))
        .forEach(news::add);
    news.add(verdict(order, digits));
    news.addAll(faults(order));
    return new Lead(
        "Result",
        news,
        headings,
        order.stream().map(score -> row(score, digits)).toList(),
        Stream.concat(refusals(), remarks.stream()).toList());
  }

  private String verdict(List<Score> order, int digits) {
    Score best = order.get(0);
    if (results.hasOnlyFailures()) {
      return "Every run failed.";
    }
    // A start that breaks a limit may be cheaper than any answer.
    if (!hasLimits() && !contest.gaps().beats(best.median(), contest.startGap())) {
      return "In its median run, no solver improved on the start, "
          + shown(contest.problem().startValue(), digits)
          + ".";
    }
    List<String> winners = order.stream().filter(contest::isBest).map(Score::solver).toList();
    List<String> near =
        order.stream()
            .filter(score -> !contest.isBest(score) && !alwaysBeats(best, score))
            .map(Score::solver)
            .toList();
    String reached =
        shown(Samples.median(values(best)), digits)
            + (hasLimits()
                ? "."
                : ", from " + shown(contest.problem().startValue(), digits) + " at the start.");
    if (order.size() == 1) {
      return "Only " + best.solver() + " can take this study. It reached " + reached;
    }
    String lead = listed(winners) + " did best: " + reached;
    if (best.trials().size() < FEWEST_TO_TELL) {
      return lead + " So few runs cannot tell that from chance.";
    }
    if (!near.isEmpty()) {
      return lead
          + " The runs of "
          + listed(near)
          + " overlap those of "
          + best.solver()
          + ", so that lead may be chance.";
    }
    return winners.size() == order.size()
        ? lead
        : lead + " Each run of " + best.solver() + " beat every run of the rest.";
  }

  private Stream<String> placeOf(String solver, List<Score> order, int digits) {
    if (results.refusals().containsKey(solver)) {
      return Stream.of(solver + " cannot take this study.");
    }
    return contest.score(solver).stream()
        .filter(score -> !contest.isBest(score) && Double.isFinite(score.median()))
        .map(
            score -> {
              long ahead =
                  order.stream().filter(other -> contest.rank(other) < contest.rank(score)).count();
              return "%s is %s of %s, with %s."
                  .formatted(
                      solver,
                      Numbers.ordinal(ahead + 1),
                      order.size(),
                      shown(Samples.median(values(score)), digits));
            });
  }

  /** One message stands for all, as a fault of the simulator's is met by every solver. */
  private static List<String> faults(List<Score> order) {
    List<Trial> flagged = order.stream().flatMap(score -> score.flagged().stream()).toList();
    List<String> solvers = flagged.stream().map(Trial::solver).distinct().toList();
    return flagged.stream()
        .limit(1)
        .map(
            first ->
                "%s of %s failed or had no finite value. The first: %s"
                    .formatted(
                        Figures.count(flagged.size(), "run"), listed(solvers), first.message()))
        .toList();
  }

  /** Reasons that differ only in the solver's name are given once. */
  private Stream<String> refusals() {
    Map<String, List<String>> byReason =
        results.refusals().entrySet().stream()
            .collect(
                groupingBy(
                    refusal ->
                        refusal.getValue().replace("the solver '" + refusal.getKey() + "'", "it"),
                    LinkedHashMap::new,
                    mapping(Map.Entry::getKey, toList())));
    return byReason.entrySet().stream()
        .map(
            group ->
                listed(group.getValue())
                    + " did not run: "
                    + group
                        .getKey()
                        .replaceFirst(
                            "^it cannot", group.getValue().size() > 1 ? "they cannot" : "it cannot")
                        .replaceFirst("\\.?$", "."));
  }

  private List<String> row(Score score, int digits) {
    double calls =
        Samples.median(score.trials().stream().mapToDouble(trial -> (double) trial.evaluations()));
    List<String> cells =
        new ArrayList<>(
            List.of(
                score.solver(),
                shown(Samples.median(values(score)), digits),
                shown(values(score).min().orElseThrow(), digits),
                shown(values(score).max().orElseThrow(), digits),
                Figures.count(Math.round(calls))));
    if (hasLimits()) {
      double excess =
          score.trials().stream()
              .flatMap(trial -> trial.answer().stream())
              .mapToDouble(Trial.Answer::violation)
              .max()
              .orElse(Double.NaN);
      cells.add(excess == 0 ? "0" : Numbers.brief(excess));
    }
    return cells;
  }

  private boolean alwaysBeats(Score one, Score other) {
    return contest.gaps().beats(gaps(one).max().orElseThrow(), gaps(other).min().orElseThrow());
  }

  private DoubleStream gaps(Score score) {
    return score.trials().stream().mapToDouble(trial -> contest.gaps().at(trial.value()));
  }

  private boolean hasLimits() {
    return results.trials().stream().anyMatch(trial -> trial.answer().isPresent());
  }

  /** Returns the digits that tell the best median from the next. */
  private static int digits(List<Score> order) {
    List<Double> medians =
        order.stream().map(score -> Samples.median(values(score))).distinct().limit(2).toList();
    int digits = MOST_DIGITS;
    while (digits > FEWEST_DIGITS
        && distinct(medians, digits - 1) == distinct(medians, MOST_DIGITS)) {
      digits--;
    }
    return digits;
  }

  private static long distinct(List<Double> values, int digits) {
    return values.stream().map(value -> shown(value, digits)).distinct().count();
  }

  private static DoubleStream values(Score score) {
    return score.trials().stream()
        .mapToDouble(trial -> trial.answer().map(Trial.Answer::cost).orElse(trial.value()));
  }

  private static String shown(double value, int digits) {
    return Double.isFinite(value) ? Figures.rounded(value, digits) : Html.NONE;
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
