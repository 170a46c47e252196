package io.zo.core.pins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Vectors;
import io.zo.core.Catalog;
import io.zo.core.Result;
import io.zo.core.Solver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each recipe asks for the same points, in the same batches, as release 0.1.0 did. */
class FingerprintsTest {
  private static final List<String> RECIPES =
      List.of("auto", "fd-norm", "fd-ipqn", "fd-sg", "ss-sg");

  @Test
  void journalsAreThoseOfTheRelease(@TempDir Path scratch) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String recipe : RECIPES) {
      for (Map.Entry<String, Problem> entry : problems().entrySet()) {
        for (int seed = 1; seed <= (recipe.equals("auto") ? 3 : 1); seed++) {
          Path folder = scratch.resolve(Integer.toString(lines.size()));
          Solver solver = Solver.named(recipe).seed(seed).budget(seed == 3 ? 400 : 3_000);
          Result result = solver.solve(entry.getValue(), folder);
          lines.add(
              "%s %s %d %s %s"
                  .formatted(
                      recipe,
                      entry.getKey(),
                      seed,
                      result.status().label(),
                      digest(folder, result)));
        }
      }
    }
    Files.write(Path.of("target/fingerprints.txt"), lines);
    try (InputStream pinned = getClass().getResourceAsStream("fingerprints.txt")) {
      assertThat(lines)
          .containsExactlyElementsOf(new String(pinned.readAllBytes(), UTF_8).lines().toList());
    }
  }

  /** Covers the fingerprint of every request, and the answer. */
  private static String digest(Path folder, Result result) throws IOException {
    CRC32 digest = new CRC32();
    Files.readAllLines(folder.resolve("journal.log")).stream()
        .filter(line -> line.contains(" ask "))
        .forEach(line -> digest.update(line.getBytes(UTF_8)));
    digest.update(Arrays.toString(result.x()).getBytes(UTF_8));
    return Long.toHexString(digest.getValue());
  }

  private static Map<String, Problem> problems() {
    Map<String, Problem> problems = new LinkedHashMap<>();
    ToDoubleFunction<double[]> kinked = x -> Math.abs(x[0] - x[1]) * 10 + bowl(x) + Math.abs(x[2]);
    Map<String, ToDoubleFunction<double[]>> shapes = new LinkedHashMap<>();
    shapes.put("smooth", x -> bowl(x) + 50 * (x[1] - x[0] * x[0]) * (x[1] - x[0] * x[0]));
    shapes.put("kinked", kinked);
    shapes.put("stepwise", x -> Math.floor(20 * bowl(x)));
    shapes.put("rounded", x -> (float) bowl(x));
    shapes.put("whole", x -> bowl(new double[] {Math.rint(x[0]), x[1], Math.rint(x[2] / 4)}));
    shapes.put("failing", x -> x[0] + x[1] < 2.5 ? Double.NaN : bowl(x));
    shapes.put("penalty", x -> x[0] + x[1] < 2.5 ? 1e20 : bowl(x));
    shapes.put("penalty-steps", x -> x[0] < 1.2 ? 1e20 : Math.floor(20 * bowl(x)));
    shapes.put("failing-steps", x -> x[0] < 1.2 ? Double.NaN : Math.floor(20 * bowl(x)));
    shapes.put("plateau", x -> Math.min(bowl(x), 4));
    shapes.put("unbounded", x -> x[0] + x[1] * x[1]);
    shapes.forEach(
        (name, shape) -> {
          Objective exact = (x, seed) -> shape.applyAsDouble(x);
          Objective noisy = (x, seed) -> shape.applyAsDouble(shifted(x, seed));
          problems.put(name, Problem.minimize(exact).from(3, 2, -4));
          problems.put("noisy-" + name, Problem.minimize(noisy).from(3, 2, -4));
        });
    for (String name : List.of("smooth", "noisy-smooth", "noisy-kinked", "noisy-stepwise")) {
      problems.put(
          "bounded-" + name,
          problems.get(name).within(new double[] {1.5, 2, -4}, new double[] {3, 2, 0.5}));
    }
    for (String name : List.of("smooth", "stepwise", "noisy-kinked")) {
      problems.put("zero-" + name, problems.get(name).from(0, 1e-9, 0));
    }
    problems.put(
        "saddle",
        Problem.maximize((x, seed) -> x[0] * x[1] - Math.pow(Vectors.dot(x, x), 2)).from(0, 0));
    problems.put(
        "failing-seeds",
        Problem.minimize((x, seed) -> seed % 7 == 0 ? Double.NaN : bowl(shifted(x, seed)))
            .from(3, 2));
    SplittableRandom own = new SplittableRandom(1);
    problems.put(
        "seed-ignoring",
        Problem.minimize((x, seed) -> bowl(x) + 0.1 * own.nextDouble()).from(3, 2, -4));
    for (String model : List.of("inventory", "newsvendor", "threshold", "facility-location")) {
      problems.put(model, Catalog.installed().problem(model, Map.of()));
    }
    return problems;
  }

  private static double bowl(double[] x) {
    return Arrays.stream(x).map(entry -> (entry - 1) * (entry - 1)).sum();
  }

  private static double[] shifted(double[] x, int seed) {
    return Vectors.plus(x, 0.3, new SplittableRandom(seed).doubles(x.length, -1, 1).toArray());
  }
}
