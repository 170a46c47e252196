package io.zo.problems.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.api.ProblemFamily;
import io.zo.api.Vectors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;

/** Points at which built-in problems have their optimum, so that a box can be drawn to hold it. */
public final class Solutions {
  private Solutions() {}

  /** Returns one for each of {@link KnownInstance#SUITE}, in its order. */
  public static List<double[]> ofMoreWild() {
    try (InputStream in =
        Objects.requireNonNull(Solutions.class.getResourceAsStream("more-wild-solutions.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
          .toList();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Returns the published one. */
  public static double[] ofHockSchittkowski(int number) {
    return HockSchittkowski.program(number).solution();
  }

  /** Returns that of the {@link RoughBowl}. */
  public static double[] ofBowl(int dim) {
    return Vectors.filled(dim, 1);
  }

  /** Returns that of a simulation model, with or without limits. */
  public static double[] ofModel(String name) {
    ProblemFamily family =
        ServiceLoader.load(ProblemFamily.class, Solutions.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    return family instanceof SimulationModel model
        ? model.solution()
        : ((ConstrainedModel) family).solution();
  }
}
