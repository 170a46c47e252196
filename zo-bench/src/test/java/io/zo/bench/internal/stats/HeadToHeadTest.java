package io.zo.bench.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.zo.bench.internal.data.Case;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class HeadToHeadTest {
  private static Contest contest(double mine, double theirs) {
    return new Contest(
        new Case("case", 1, 1, false, 1, OptionalDouble.of(0), OptionalDouble.empty(), Map.of()),
        new Gaps(0, true, 1e-30),
        List.of(
            new Score("mine", List.of(), mine, Optional.empty()),
            new Score("theirs", List.of(), theirs, Optional.empty())));
  }

  @Test
  void casesAreCountedAndTheRatioIsTheMedianOne() {
    double lost = Double.POSITIVE_INFINITY;
    List<Contest> contests =
        List.of(contest(1, 8), contest(1, 4), contest(1, lost), contest(lost, lost), contest(3, 1));

    HeadToHead duel = HeadToHead.of("mine", "theirs", contests);

    assertThat(List.of(duel.ahead(), duel.level(), duel.behind())).containsExactly(3, 1, 1);
    assertThat(duel.gapRatio()).isCloseTo(0.25, within(1e-12));
  }
}
