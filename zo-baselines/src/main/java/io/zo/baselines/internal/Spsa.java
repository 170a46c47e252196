package io.zo.baselines.internal;

import io.zo.api.Box;
import io.zo.api.Offsets;
import io.zo.api.PeerSolver;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Terrain;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Spall's simultaneous perturbation method, with his gains aₖ = a / (k + A)^0.602 and cₖ = c /
 * k^0.101. Each variable is measured in its typical size, and both points of a pair share their
 * seeds.
 */
public final class Spsa implements PeerSolver {
  /** A typical size may be the whole range, and both points of a pair must fit in it. */
  private static final double LARGEST_PERTURBATION = 0.5;

  /** The default is a guess. */
  private static final Setting<Double> STEP =
      Setting.real("step", 0.1, "the size of the first moves, as a share of each variable's length")
          .above(0);

  /** The default is a guess. */
  private static final Setting<Double> PERTURBATION =
      Setting.real(
              "perturbation",
              0.01,
              "the first perturbation (c), as a share of each variable's length")
          .above(0)
          .atMost(LARGEST_PERTURBATION);

  /** This and the next are Spall's practical exponents, about the least that his theory allows. */
  private static final double GAIN_DECAY = 0.602;

  private static final double PERTURBATION_DECAY = 0.101;

  /** A, as a share of the iterations that the budget allows: Spall's rule of thumb. */
  private static final double STABILITY = 0.1;

  /** Pairs whose slopes set the gain. A guess. */
  private static final int CALIBRATION_PAIRS = 20;

  /**
   * No move is longer than this many first moves, so that one outlier cannot throw the run. A
   * guess.
   */
  private static final double LONGEST_MOVE = 3;

  /** The factor on a perturbation that sees no slope. A guess. */
  private static final double WIDENING = 2;

  private RunContext run;
  private double[] lengths;
  private int samples;
  private double step;
  private double perturbation;
  private double stability;
  private double gain;
  private long iteration;

  @Override
  public String name() {
    return "spsa";
  }

  @Override
  public String description() {
    return "Simultaneous perturbation stochastic approximation; tune spsa.step";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SampleAverage.SAMPLES, STEP, PERTURBATION);
  }

  @Override
  public void start(RunContext run) {
    this.run = run;
    lengths = Terrain.guessedFrom(run.start(), run.box()).lengths();
    samples = run.get(SampleAverage.SAMPLES);
    step = run.get(STEP);
    perturbation = run.get(PERTURBATION);
  }

  @Override
  public void minimize(double[] from, Incumbents incumbents) {
    if (gain == 0) {
      calibrate(from);
    }
    double[] x = from;
    double[] measured = from;
    while (true) {
      iteration++;
      double[] signs = signs();
      Pair pair =
          measure(x, signs, perturbation / Math.pow((double) iteration, PERTURBATION_DECAY));
      if (Double.isFinite(pair.slope())) {
        measured = x;
        incumbents.accept(x, pair.level(), samples);
        x = moved(x, signs, -gain / Math.pow(iteration + stability, GAIN_DECAY) * pair.slope());
      } else {
        x = measured;
      }
    }
  }

  /** Chooses a so that a slope of the size seen at x gives a first move of the chosen size. */
  private void calibrate(double[] x) {
    stability = STABILITY * run.oracle().remaining() / (2.0 * samples);
    double wanted = Math.min(CALIBRATION_PAIRS, stability);
    double total = 0;
    int pairs = 0;
    while (pairs < wanted || total == 0) {
      double slope = measure(x, signs(), perturbation).slope();
      if (Double.isFinite(slope)) {
        total += Math.abs(slope);
        pairs++;
        if (total == 0 && pairs >= wanted) {
          // The sample paths are flat at this distance, as those of a count are.
          perturbation = Math.min(LARGEST_PERTURBATION, WIDENING * perturbation);
        }
      }
    }
    gain = step * Math.pow(1 + stability, GAIN_DECAY) * pairs / total;
  }

  private double[] signs() {
    double[] signs = new double[lengths.length];
    Arrays.setAll(signs, j -> run.random().nextBoolean() ? 1 : -1);
    return signs;
  }

  /** Near a bound the pair is shifted inwards, so that it stays symmetric. */
  private Pair measure(double[] x, double[] signs, double size) {
    Box box = run.box();
    double[] center = new double[x.length];
    double[] offset = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double reach = size * lengths[j];
      center[j] = Math.max(box.lower(j) + reach, Math.min(box.upper(j) - reach, x[j]));
      offset[j] = signs[j] * reach;
    }
    Offsets both = Offsets.of(offset, Vectors.times(-1, offset));
    double sum = 0;
    double difference = 0;
    int survivors = 0;
    for (double[] values : run.oracle().values(center, both, run.oracle().freshSeeds(samples))) {
      if (Vectors.isFinite(values)) {
        sum += values[0] + values[1];
        difference += values[0] - values[1];
        survivors++;
      }
    }
    return new Pair(sum / (2.0 * survivors), difference / (2 * size * survivors));
  }

  private double[] moved(double[] x, double[] signs, double move) {
    double limited = Math.copySign(Math.min(Math.abs(move), LONGEST_MOVE * step), move);
    double[] next = new double[x.length];
    Arrays.setAll(next, j -> run.box().clamp(j, x[j] + limited * signs[j] * lengths[j]));
    return next;
  }

  /** The mean of a pair's values, and the slope between them; NaN if every seed failed. */
  private record Pair(double level, double slope) {}
}
