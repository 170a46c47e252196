package io.zo.core.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Problem;
import io.zo.core.internal.iteration.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceOfLimitsTest {
  @Test
  void aResidualIsShownAsTheSideThatWasLimited(@TempDir Path folder) throws IOException {
    Problem problem =
        Problem.minimize("cost", (x, seed) -> new double[2])
            .outputs("cost", "fill")
            .from(3)
            .subjectTo("x1 <= 9")
            .subjectTo("fill >= 0.75");
    Path file = folder.resolve("trace.csv");
    Trace trace = new Trace(file, problem, warning -> {});
    double[] x = {3};
    String estimated = Trace.columns(1, 9, new Step(2, 1, 5, 4, new double[] {0.25}), x);
    trace.add(estimated);
    trace.add(Trace.columns(2, 18, new Step(2, 1, 5, 4), x));
    trace.close();
    assertThat(Files.readAllLines(file))
        .containsExactly(
            String.join(",", Trace.FIGURES) + ",x1,fill >= 0.75",
            "1,9,2,1.0,5.0,4.0,3.0,0.5",
            "2,18,2,1.0,5.0,4.0,3.0,NaN");
    assertThat(Trace.withoutResiduals(estimated)).isEqualTo("1 9 2 1.0 5.0 4.0 3.0");
  }
}
