package io.zo.bench.internal.stats;

import static io.zo.bench.internal.stats.PaperCase.AUTO;
import static io.zo.bench.internal.stats.PaperCase.FD_SG;
import static io.zo.bench.internal.stats.PaperCase.IPQN;
import static io.zo.bench.internal.stats.PaperCase.NORM;
import static io.zo.bench.internal.stats.PaperCase.SS_SG;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.stats.ClaimVerdict.Evidence;
import io.zo.numerics.internal.statistics.Samples;
import io.zo.text.internal.Figures;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The claims of the paper's section 5, each with a test that a case passes or fails. */
public final class PaperClaims {
  private final List<PaperCase> smooth;
  private final List<PaperCase> nonsmooth;

  private PaperClaims(List<PaperCase> cases) {
    smooth = cases.stream().filter(PaperCase::isSmooth).toList();
    nonsmooth = cases.stream().filter(one -> !one.isSmooth()).toList();
  }

  /** Judges the claims that the contests bear on; none unless this is the paper's suite. */
  public static List<ClaimVerdict> judge(Results results, List<Contest> contests) {
    if (!results.builtIn() || !results.suite().equals("paper")) {
      return List.of();
    }
    PaperClaims claims =
        new PaperClaims(
            contests.stream()
                .filter(
                    contest ->
                        PaperCase.SOLVERS.stream()
                            .allMatch(solver -> contest.score(solver).isPresent()))
                .map(PaperCase::new)
                .toList());
    return Stream.of(
            claims.variantsWin(),
            claims.baselinesStopFarther(),
            claims.coordinatesBeatSpheres(),
            claims.variantsPerformAlike(),
            claims.samplesGrowAlike(),
            claims.stepsApproachOne(),
            claims.variantsWinWithoutSmoothness(),
            claims.autoWins())
        .filter(verdict -> !verdict.evidence().isEmpty())
        .toList();
  }

  private ClaimVerdict variantsWin() {
    return new ClaimVerdict(
        "fd-norm and fd-ipqn beat tuned fd-sg and ss-sg on smooth problems",
        true,
        "The worse of the two variants ends with a smaller gap than the better of fd-sg and ss-sg.",
        byStart(
            smooth,
            one -> one.beats(one.worseVariant(), one.betterBaseline()),
            PaperClaims::variantsLead));
  }

  private ClaimVerdict baselinesStopFarther() {
    return new ClaimVerdict(
        "At sigma = 1e-3, fd-sg and ss-sg end much farther from the optimum",
        true,
        "The better of fd-sg and ss-sg ends with at least 10 times the gap of the worse variant.",
        byStart(
            smooth.stream().filter(PaperCase::hasHighVariance).toList(),
            one -> one.betterBaseline() / one.worseVariant() >= 10,
            PaperClaims::variantsLead));
  }

  private ClaimVerdict coordinatesBeatSpheres() {
    return new ClaimVerdict(
        "fd-sg beats ss-sg",
        true,
        "fd-sg ends with the smaller gap.",
        byStart(
            smooth,
            one -> one.beats(one.gap(FD_SG), one.gap(SS_SG)),
            cases ->
                "fd-sg's gap is typically "
                    + compared(cases, one -> one.gap(FD_SG) / one.gap(SS_SG))));
  }

  private ClaimVerdict variantsPerformAlike() {
    ToDoubleFunction<PaperCase> factor = one -> factor(one.gap(NORM), one.gap(IPQN));
    return new ClaimVerdict(
        "fd-norm and fd-ipqn perform alike",
        true,
        "Their final gaps are within a factor of 10.",
        byStart(
            smooth,
            one -> factor.applyAsDouble(one) <= 10,
            cases -> "the gaps typically differ by a factor of " + typical(cases, factor)));
  }

  private ClaimVerdict samplesGrowAlike() {
    ToDoubleFunction<PaperCase> factor =
        one -> factor(one.lateSampleSize(NORM), one.lateSampleSize(IPQN));
    return new ClaimVerdict(
        "fd-norm and fd-ipqn grow their samples alike",
        true,
        "Their mean sample sizes are within a factor of 3, over the last quarter of the iterations"
            + " that all their runs made.",
        byStart(
            smooth,
            one -> factor.applyAsDouble(one) <= 3,
            cases -> "the sizes typically differ by a factor of " + typical(cases, factor)));
  }

  private ClaimVerdict stepsApproachOne() {
    return new ClaimVerdict(
        "Steps begin small, then stay near 1",
        true,
        "For both variants the median first step is below 0.5, and the median step after the first"
            + " tenth of a run is at least 0.5.",
        byStart(
            smooth,
            one ->
                Stream.of(NORM, IPQN)
                    .allMatch(
                        variant -> one.firstStep(variant) < 0.5 && one.laterStep(variant) >= 0.5),
            cases ->
                "steps typically go from "
                    + typical(cases, one -> Math.max(one.firstStep(NORM), one.firstStep(IPQN)))
                    + " to "
                    + typical(cases, one -> Math.min(one.laterStep(NORM), one.laterStep(IPQN)))));
  }

  private ClaimVerdict variantsWinWithoutSmoothness() {
    return new ClaimVerdict(
        "fd-norm and fd-ipqn also beat fd-sg and ss-sg on the nonsmooth problem",
        true,
        "The variant ends with a smaller gap than both.",
        Stream.of(NORM, IPQN)
            .flatMap(
                variant ->
                    evidence(
                        variant,
                        nonsmooth,
                        one -> one.beats(one.gap(variant), one.betterBaseline()),
                        cases ->
                            "its gap is "
                                + typical(cases, one -> one.gap(variant))
                                + ", against "
                                + typical(cases, one -> one.gap(FD_SG))
                                + " for fd-sg and "
                                + typical(cases, one -> one.gap(SS_SG))
                                + " for ss-sg"))
            .toList());
  }

  private ClaimVerdict autoWins() {
    Predicate<PaperCase> holds =
        one -> Double.isFinite(one.gap(AUTO)) && !one.beats(one.bestOfThePaper(), one.gap(AUTO));
    ToDoubleFunction<PaperCase> ratio = one -> one.gap(AUTO) / one.bestOfThePaper();
    return new ClaimVerdict(
        "auto matches or beats all four (zo's claim, not the paper's)",
        false,
        "None of the four ends with a smaller gap than auto.",
        Stream.concat(
                byStart(smooth, holds, cases -> "auto's gap is typically " + compared(cases, ratio))
                    .stream(),
                evidence(
                    "Nonsmooth",
                    nonsmooth,
                    holds,
                    cases -> "auto's gap is " + compared(cases, ratio)))
            .toList());
  }

  private static List<Evidence> byStart(
      List<PaperCase> cases,
      Predicate<PaperCase> holds,
      Function<List<PaperCase>, String> figures) {
    return Stream.concat(
            evidence("Paper's start", from("paper", cases), holds, figures),
            evidence("Standard start", from("standard", cases), holds, figures))
        .toList();
  }

  private static List<PaperCase> from(String start, List<PaperCase> cases) {
    return cases.stream().filter(one -> one.contest().trait(Case.START).equals(start)).toList();
  }

  private static Stream<Evidence> evidence(
      String scope,
      List<PaperCase> cases,
      Predicate<PaperCase> holds,
      Function<List<PaperCase>, String> figures) {
    if (cases.isEmpty()) {
      return Stream.empty();
    }
    List<String> exceptions =
        cases.stream().filter(holds.negate()).map(one -> one.contest().problem().label()).toList();
    Share held = new Share(cases.size() - exceptions.size(), cases.size());
    return Stream.of(new Evidence(scope, held, figures.apply(cases), exceptions));
  }

  private static String variantsLead(List<PaperCase> cases) {
    return "the variants' gap is typically "
        + compared(cases, one -> one.worseVariant() / one.betterBaseline());
  }

  private static double factor(double one, double other) {
    return Math.max(one / other, other / one);
  }

  private static String compared(List<PaperCase> cases, ToDoubleFunction<PaperCase> ratio) {
    // On logarithms, so that the middle two of an even count are averaged as ratios.
    double typical = Math.exp(median(cases, one -> Math.log(ratio.applyAsDouble(one))));
    if (Double.isNaN(typical)) {
      return "not comparable";
    }
    double factor = factor(typical, 1);
    String times = Double.isFinite(factor) ? Figures.rounded(factor, 2) + " times" : "infinitely";
    return factor < 1.05 ? "about the same" : times + (typical < 1 ? " smaller" : " larger");
  }

  private static String typical(List<PaperCase> cases, ToDoubleFunction<PaperCase> figure) {
    return Figures.brief(median(cases, figure));
  }

  private static double median(List<PaperCase> cases, ToDoubleFunction<PaperCase> figure) {
    return Samples.median(cases.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value)));
  }
}
