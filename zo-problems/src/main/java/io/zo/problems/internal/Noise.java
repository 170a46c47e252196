package io.zo.problems.internal;

import io.zo.api.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** How draws z from N(0, σ²) perturb a sum of squares. Every form has expectation Σ r². */
enum Noise {
  NONE("none"),

  /** Σ ((r + z)² − σ²). */
  ABSOLUTE("abs-normal"),

  /** Σ r² (1 + z)² / (1 + σ²), which is quiet where the residuals vanish. */
  RELATIVE("rel-normal"),

  /** The same, with draws that no common seed cancels. */
  RELATIVE_INDEPENDENT("rel-independent"),

  /** F* + (Σ r² − F*) exp(z − σ²/2), with one draw that no common seed cancels. */
  LOGNORMAL_INDEPENDENT("lognormal-independent");

  private final String word;

  Noise(String word) {
    this.word = word;
  }

  /** Returns the names that users type, the default first. */
  static List<String> words() {
    return Arrays.stream(values()).map(noise -> noise.word).toList();
  }

  static Noise named(String word) {
    for (Noise noise : values()) {
      if (noise.word.equals(word)) {
        return noise;
      }
    }
    throw new InvalidInputException(
        "noise must be one of " + String.join(", ", words()) + ", not " + word);
  }

  /** Tells whether each point has draws of its own, and does not share those of its seed. */
  boolean isIndependent() {
    return this == RELATIVE_INDEPENDENT || this == LOGNORMAL_INDEPENDENT;
  }

  /** Draws the z for so many residuals. */
  double[] draw(int residuals, double sigma, UniformRandomProvider random) {
    int count = this == NONE ? 0 : this == LOGNORMAL_INDEPENDENT ? 1 : residuals;
    double[] z = Draws.normal(random, count);
    for (int i = 0; i < count; i++) {
      z[i] *= sigma;
    }
    return z;
  }

  /** Returns one sample, given the residuals, the draws, σ² and F*. */
  double sumOfSquares(double[] r, double[] z, double variance, double optimum) {
    return switch (this) {
      case NONE -> exact(r);
      case ABSOLUTE -> shifted(r, z, variance);
      case RELATIVE, RELATIVE_INDEPENDENT -> scaled(r, z) / (1 + variance);
      case LOGNORMAL_INDEPENDENT ->
          optimum + (exact(r) - optimum) * StrictMath.exp(z[0] - variance / 2);
    };
  }

  private static double exact(double[] r) {
    double sum = 0;
    for (double residual : r) {
      sum += residual * residual;
    }
    return sum;
  }

  private static double shifted(double[] r, double[] z, double variance) {
    double sum = 0;
    for (int i = 0; i < r.length; i++) {
      double perturbed = r[i] + z[i];
      sum += perturbed * perturbed - variance;
    }
    return sum;
  }

  private static double scaled(double[] r, double[] z) {
    double sum = 0;
    for (int i = 0; i < r.length; i++) {
      double perturbed = r[i] * (1 + z[i]);
      sum += perturbed * perturbed;
    }
    return sum;
  }
}
