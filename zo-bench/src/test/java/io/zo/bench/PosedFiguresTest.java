package io.zo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the posed figures of docs/benchmarks.md, with a fifth of their runs. A rise fails too, as
 * the table is then out of date.
 */
@Tag("slow")
class PosedFiguresTest {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z-]+)` \\| (\\d+) \\|.*\\) \\|$");
  private static final Pattern FIGURE = Pattern.compile("([01]\\.\\d{3})(?: \\((0\\.\\d{3})\\))?");

  private static final int THINNING = 5;

  @TempDir Path temp;

  @Test
  void eachFigureHoldsWithinThreeStandardErrorsAndSoDoesTheirDrift() throws IOException {
    String page = Files.readString(Path.of("../docs/benchmarks.md"));
    List<Double> deviations = new ArrayList<>();
    for (MatchResult row : ROW.matcher(page).results().toList()) {
      List<MatchResult> cells = FIGURE.matcher(row.group()).results().toList();
      Suite suite =
          Suite.named("posed-" + row.group(1)).repeats(Integer.parseInt(row.group(2)) / THINNING);
      deviations.add(deviation(suite.tuningShare(), cells.get(1)));
      deviations.add(deviation(suite.setAside(), cells.get(3)));
    }

    assertThat(deviations).hasSize(20);
    assertThat(deviations.stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(0, within(3 * Math.sqrt(deviations.size())));
  }

  /** Checks a figure, and returns the distance from it in standard errors. */
  private double deviation(Suite suite, MatchResult figure) throws IOException {
    double stated = Double.parseDouble(figure.group(1));
    double error = Double.parseDouble(figure.group(2)) * Math.sqrt(THINNING);
    double met = targetsMet(suite);
    assertThat(met).as(suite.name()).isCloseTo(stated, within(3 * error));
    return (met - stated) / error;
  }

  private double targetsMet(Suite suite) throws IOException {
    String summary =
        Bench.of(suite.only("auto").seed(1001))
            .run(Files.createTempDirectory(temp, "bench"))
            .orElseThrow()
            .summary();
    // The last such figure of auto's line: an earlier one is the share of the gap left.
    String line =
        summary.lines().filter(each -> each.startsWith("1  auto")).findAny().orElseThrow();
    return Double.parseDouble(
        FIGURE.matcher(line).results().reduce((earlier, later) -> later).orElseThrow().group(1));
  }
}
