package io.zo.auto.internal.diagnosis;

import io.zo.auto.internal.diagnosis.SamplePath.Probe;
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

  private TypicalSizeCheck(AxisSurvey survey, TypicalSizes sizes, SeedVariation seeds) {
    this.survey = survey;
    this.path = survey.path();
    this.sizes = sizes;
    this.seeds = seeds;
  }

  /** Corrects the sizes, and tells whether the survey must be made again with the new ones. */
  static boolean correct(TypicalSizes sizes, AxisSurvey survey, SeedVariation seeds) {
    TypicalSizeCheck check = new TypicalSizeCheck(survey, sizes, seeds);
    boolean corrected = false;
    for (int j = 0; j < survey.axes().size(); j++) {
      corrected |= check.standsForZero(j) || check.isQuantized(j) || check.hasShortRange(j);
    }
    return corrected;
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
    boolean forZero =
        !sizes.guessed()[j]
            && size < TINY * Math.min(1, path.run().box().width(j))
            && effect <= NO_EFFECT * Math.max(Math.abs(path.value()), survey.effect())
            && straight;
    if (forZero) {
      sizes.guess(j);
    }
    return forZero;
  }

  /** Measures how far the output stands still along an axis, where that is beyond usual probes. */
  private boolean isQuantized(int j) {
    double still = survey.axis(j).stillWithin();
    double usual = AxisProbing.FAR * sizes.first()[j];
    if (still == 0 || still < usual || isStillByChance(j)) {
      return false;
    }
    // Doubling must get past the survey's next probe, which is where the output first moved.
    double limit =
        survey.axis(j).quantizationError() > 0
            ? 2 * AxisProbing.WIDENING * still
            : Math.min(WIDEST_QUANTIZATION * sizes.first()[j], path.run().box().width(j));
    for (double width = 2 * still; width <= limit; width *= 2) {
      if (path.probe(j, width).change() > PathNoise.VISIBLE * Math.ulp(path.value())) {
        sizes.setQuantizationWidth(j, width);
        return true;
      }
    }
    return false;
  }

  /**
   * Where paths step at random, one that stands still says little. Other seeds are asked only where
   * the size has nothing else to rest on, or where there may be no randomness at all.
   */
  private boolean isStillByChance(int j) {
    boolean farBeyondChance =
        survey.axis(j).stillWithin() > AxisProbing.WIDENING * sizes.first()[j];
    if (!survey.noise().quantized() || farBeyondChance) {
      return false;
    }
    return (seeds.isSeen() && !sizes.guessed()[j])
        || IntStream.range(0, WITNESSES)
            .anyMatch(
                i -> path.onAnotherSeed().probe(j, survey.axis(j).stillWithin()).change() != 0);
  }

  /**
   * A first probe that rose on both sides straddled either a minimum or the variable's whole range.
   * In the latter case the rise levels off, or explodes, where a minimum's follows a power.
   */
  private boolean hasShortRange(int j) {
    Probe wide = survey.axis(j).firstProbe();
    double margin = survey.noise().quantized() ? PathNoise.VISIBLE : PathNoise.CLEAR;
    if (sizes.guessed()[j] || !(wide.rise() > margin * survey.noise().level())) {
      return false;
    }
    Probe narrow = path.probe(j, wide.width() / NARROWING);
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
