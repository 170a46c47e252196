package io.zo.auto.internal.diagnosis;

import io.zo.auto.internal.diagnosis.SamplePath.Probe;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the variables whose magnitude misleads about their typical size: a tiny start that stands
 * for zero, a variable that the simulator rounds, and a large one that matters only over a short
 * range.
 */
final class TypicalSizeCheck {

  /** A variable below this size may stand for zero. A guess. */
  private static final double TINY = 1e-3;

  /** It does if its effect is under this share of the value or the largest effect. A guess. */
  private static final double NO_EFFECT = 1e-4;

  /** A variable that has no effect within this many sizes is taken to have none. A guess. */
  private static final double WIDEST_QUANTIZATION = 4;

  /** So many other seeds must stand still too, for it not to be chance. A guess. */
  private static final int WITNESSES = 3;

  /** The search for a short range narrows its probe by this factor. A guess. */
  private static final double NARROWING = 8;

  /** It does so at most this often, to about 1e-7 of the first width. A guess. */
  private static final int NARROWINGS = 7;

  /** One narrowing divides a rise by 8 at a kink and 64 on a parabola; this is beyond a quartic. */
  private static final double EXPLOSIVE = 1e4;

  /** Rises within this factor of each other count as level. A guess. */
  private static final double LEVEL = 2;

  private final AxisSurvey survey;
  private final SamplePath path;
  private final TypicalSizes sizes;
  private final SeedVariation seeds;
  private final double[] first;
  private final boolean[] guessed;
  private final double largestEffect;
  private final BitSet corrected = new BitSet();

  private TypicalSizeCheck(AxisSurvey survey, TypicalSizes sizes, SeedVariation seeds) {
    this.survey = survey;
    this.path = survey.path();
    this.sizes = sizes;
    this.seeds = seeds;
    first = sizes.first();
    guessed = sizes.guessed();
    largestEffect = survey.effect();
  }

  /** Corrects the sizes, and tells whether the survey must be made again with the new ones. */
  static boolean correct(TypicalSizes sizes, AxisSurvey survey, SeedVariation seeds) {
    TypicalSizeCheck check = new TypicalSizeCheck(survey, sizes, seeds);
    check.findZeros();
    check.findQuantization();
    check.findShortRanges();
    return !check.corrected.isEmpty();
  }

  private int[] uncorrected(IntPredicate suspect) {
    return IntStream.range(0, first.length)
        .filter(j -> !corrected.get(j) && suspect.test(j))
        .toArray();
  }

  /** Probes these axes in one batch. */
  private static Probe[] probe(SamplePath path, int[] axes, IntToDoubleFunction width) {
    return path.probeEach(axes, Arrays.stream(axes).mapToDouble(width).toArray());
  }

  private void findZeros() {
    for (int j : uncorrected(this::standsForZero)) {
      sizes.guess(j);
      corrected.set(j);
    }
  }

  private boolean standsForZero(int j) {
    double size = survey.axis(j).size();
    Parabola shape = survey.axis(j).shape();
    double effect = shape.effectOver(size);
    double width = survey.axis(j).firstProbe().width();
    double visible = PathNoise.VISIBLE * survey.noise().level();
    boolean straight =
        Math.abs(survey.axis(j).firstProbe().shape().curvature()) * width * width <= visible
            || shape.vertexDistance() > AxisProbing.WIDENING * size;
    return !guessed[j]
        && size < TINY * Math.min(1, path.run().box().width(j))
        && effect <= NO_EFFECT * Math.max(Math.abs(path.value()), largestEffect)
        && straight;
  }

  /**
   * Measures how far the output stands still along each axis, where that is beyond usual probes.
   */
  private void findQuantization() {
    int[] still =
        uncorrected(j -> stillWithin(j) > 0 && stillWithin(j) >= AxisProbing.FAR * first[j]);
    int[] pending = withoutStillByChance(still);
    for (double factor = 2; pending.length > 0; factor *= 2) {
      double times = factor;
      int[] axes =
          Arrays.stream(pending)
              .filter(j -> !corrected.get(j) && times * stillWithin(j) <= widestQuantization(j))
              .toArray();
      Probe[] probes = probe(path, axes, j -> times * stillWithin(j));
      for (int i = 0; i < axes.length; i++) {
        if (probes[i].change() > PathNoise.VISIBLE * Math.ulp(path.value())) {
          sizes.setQuantizationWidth(axes[i], probes[i].width());
          corrected.set(axes[i]);
        }
      }
      pending = axes;
    }
  }

  private double stillWithin(int j) {
    return survey.axis(j).stillWithin();
  }

  /** Doubling must get past the survey's next probe, which is where the output first moved. */
  private double widestQuantization(int j) {
    return survey.axis(j).quantizationError() > 0
        ? 2 * AxisProbing.WIDENING * stillWithin(j)
        : Math.min(WIDEST_QUANTIZATION * first[j], path.run().box().width(j));
  }

  /**
   * Where paths step at random, one that stands still says little. Other seeds are asked only where
   * the size has nothing else to rest on, or where there may be no randomness at all.
   */
  private int[] withoutStillByChance(int[] still) {
    IntPredicate beyondChance =
        j -> !survey.noise().quantized() || stillWithin(j) > AxisProbing.WIDENING * first[j];
    int[] doubtful =
        Arrays.stream(still)
            .filter(j -> !beyondChance.test(j) && (guessed[j] || !seeds.isSeen()))
            .toArray();
    for (int witness = 0; witness < WITNESSES && doubtful.length > 0; witness++) {
      int[] axes = doubtful;
      Probe[] probes = probe(path.onAnotherSeed(), axes, this::stillWithin);
      doubtful =
          IntStream.range(0, axes.length)
              .filter(i -> probes[i].change() == 0)
              .map(i -> axes[i])
              .toArray();
    }
    return IntStream.concat(Arrays.stream(still).filter(beyondChance), Arrays.stream(doubtful))
        .toArray();
  }

  /**
   * A first probe that rose on both sides straddled either a minimum or the variable's whole range.
   */
  private void findShortRanges() {
    double margin = survey.noise().quantized() ? PathNoise.VISIBLE : PathNoise.CLEAR;
    int[] axes =
        uncorrected(
            j ->
                !guessed[j]
                    && survey.axis(j).firstProbe().rise() > margin * survey.noise().level());
    Probe[] narrow = probe(path, axes, j -> survey.axis(j).firstProbe().width() / NARROWING);
    for (int i = 0; i < axes.length; i++) {
      corrected.set(axes[i], hasShortRange(axes[i], narrow[i]));
    }
  }

  /** Beyond a range the rise levels off, or explodes, where a minimum's follows a power. */
  private boolean hasShortRange(int j, Probe narrowed) {
    Probe wide = survey.axis(j).firstProbe();
    Probe narrow = narrowed;
    boolean level =
        narrow.change() > wide.change() / LEVEL
            && path.probe(j, AxisProbing.FAR * survey.axis(j).size()).change()
                < LEVEL * wide.change();
    boolean explosive = narrow.change() > 0 && wide.change() > EXPLOSIVE * narrow.change();
    for (int i = 0; i < NARROWINGS && (level || explosive); i++) {
      Probe next = path.probe(j, narrow.width() / NARROWING);
      if (level
          ? next.change() < wide.change() / LEVEL
          : narrow.change() < EXPLOSIVE * next.change()) {
        sizes.setRange(j, path.x()[j], narrow.width());
        return true;
      }
      narrow = next;
    }
    return false;
  }
}
