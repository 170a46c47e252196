package io.zo.bench.internal.stats;

import static io.zo.bench.internal.data.Examples.problem;
import static io.zo.bench.internal.data.Examples.results;
import static io.zo.bench.internal.data.Examples.trial;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.bench.internal.data.Case;
import io.zo.bench.internal.data.Results;
import io.zo.bench.internal.data.Trial;
import io.zo.bench.internal.stats.ClaimVerdict.Evidence;
import io.zo.bench.internal.stats.ClaimVerdict.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperClaimsTest {
  private static final List<Case> CASES =
      List.of(
          problem("far", Map.of(Case.START, "paper", Case.SIGMA, "1e-3")),
          problem("near", Map.of(Case.START, "standard", Case.SIGMA, "1e-3")),
          problem("kinks", Map.of(Case.START, "paper", Case.FUNCTION, "l1-regression")));

  @Test
  void allHoldWhenEveryCaseIsAsInThePaper() {
    List<ClaimVerdict> verdicts =
        judge(asInThePaper("far"), asInThePaper("near"), asInThePaper("kinks"));
    assertThat(verdicts).hasSize(8).extracting(ClaimVerdict::outcome).containsOnly(Outcome.HOLDS);
    assertThat(verdicts.get(0).evidence().get(0).sentence())
        .isEqualTo("Paper's start: holds; the variants' gap is typically 50 times smaller.");
  }

  @Test
  void allFailWhenNoCaseIs() {
    List<ClaimVerdict> verdicts = judge(contrary("far"), contrary("near"), contrary("kinks"));
    assertThat(verdicts).hasSize(8).extracting(ClaimVerdict::outcome).containsOnly(Outcome.FAILS);
  }

  @Test
  void aClaimThatHoldsFromOneStartIsPartlyTrueAndNamesItsExceptions() {
    List<ClaimVerdict> verdicts = judge(contrary("far"), asInThePaper("near"));
    assertThat(verdicts).hasSize(7).extracting(ClaimVerdict::outcome).containsOnly(Outcome.PARTLY);
    assertThat(verdicts.get(0).evidence())
        .flatExtracting(Evidence::exceptions)
        .containsExactly("far");
  }

  @ParameterizedTest
  @CsvSource({"10, HOLDS", "8, HOLDS", "7, PARTLY", "6, PARTLY", "5, FAILS"})
  void theRuleHasItsThresholds(int held, Outcome outcome) {
    Evidence evidence = new Evidence("", new Share(held, 10), "", List.of());
    assertThat(new ClaimVerdict("", true, "", List.of(evidence)).outcome()).isEqualTo(outcome);
  }

  @Test
  void aUsersSuiteOfTheSameNameIsNotJudged() {
    Results own =
        new Results(
            "paper",
            false,
            false,
            CASES,
            PaperCase.SOLVERS,
            List.of(),
            Map.of(),
            asInThePaper("far"),
            0,
            List.of(),
            Map.of());
    assertThat(PaperClaims.judge(own, Contest.all(own))).isEmpty();
  }

  private static List<Trial> asInThePaper(String label) {
    return List.of(
        trial(label, "fd-norm", 1, 10, 0.01),
        trial(label, "fd-ipqn", 1, 10, 0.02),
        trial(label, "fd-sg", 1, 10, 1),
        trial(label, "ss-sg", 1, 10, 2),
        trial(label, "auto", 1, 10, 0.01));
  }

  private static List<Trial> contrary(String label) {
    List<Trial.Iteration> steps =
        List.of(new Trial.Iteration(1, 2, 1), new Trial.Iteration(2, 100, 0.01));
    return List.of(
        trial(label, "fd-norm", 1, 10, 3),
        new Trial(label, "fd-ipqn", "", 1, "budget", "", 10, 90, List.of(), steps),
        trial(label, "fd-sg", 1, 10, 2),
        trial(label, "ss-sg", 1, 10, 1),
        trial(label, "auto", 1, 10, 1.5));
  }

  @SafeVarargs
  private static List<ClaimVerdict> judge(List<Trial>... cases) {
    List<Trial> trials = new ArrayList<>();
    for (List<Trial> ofCase : cases) {
      trials.addAll(ofCase);
    }
    Results results = results("paper", CASES, trials);
    return PaperClaims.judge(results, Contest.all(results));
  }
}
