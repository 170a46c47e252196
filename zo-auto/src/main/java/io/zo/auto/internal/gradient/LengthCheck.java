package io.zo.auto.internal.gradient;

import io.zo.auto.internal.gradient.SamplePath.Probe;
import java.util.stream.IntStream;

/**
 * Finds the variables whose size misleads about their length: a tiny start that stands for zero, a
 * variable that the simulator rounds, and a large one that matters only over a short range.
 */
final class LengthCheck {
  /** A variable below this size may stand for zero, if it has under this share of effect. */
  private static final double TINY = 1e-3;

  private static final double NO_EFFECT = 1e-4;

  /** A variable that has no effect within this many lengths is taken to have none. */
  private static final double LONGEST_TREAD = 4;

  private static final int WITNESSES = 3;

  private static final double NARROWING = 8;
  private static final int NARROWINGS = 7;

  /** One narrowing divides a rise by 8 at a kink and 64 on a parabola; this is beyond a quartic. */
  private static final double EXPLOSIVE = 1e4;

  private final AxisSurvey survey;
  private final SamplePath path;
  private final Lengths lengths;

  private LengthCheck(AxisSurvey survey, Lengths lengths) {
    this.survey = survey;
    this.path = survey.path;
    this.lengths = lengths;
  }

  /** Corrects the lengths, and tells whether the survey must be made again with the new ones. */
  static boolean correct(Lengths lengths, AxisSurvey survey) {
    LengthCheck check = new LengthCheck(survey, lengths);
    boolean corrected = false;
    for (int j = 0; j < survey.lengths.length; j++) {
      corrected |= check.standsForZero(j) || check.hasTread(j) || check.hasShortRange(j);
    }
    return corrected;
  }

  private boolean standsForZero(int j) {
    double length = survey.lengths[j];
    Parabola shape = survey.shapes[j];
    double effect = shape.effectOver(length);
    double width = survey.firstProbes[j].width();
    double visible = AxisSurvey.VISIBLE * survey.noise.level();
    boolean straight =
        Math.abs(survey.firstProbes[j].shape().curvature()) * width * width <= visible
            || shape.vertexDistance() > AxisSurvey.WIDENING * length;
    boolean forZero =
        !lengths.guessed()[j]
            && length < TINY * Math.min(1, path.run.box().width(j))
            && effect <= NO_EFFECT * Math.max(Math.abs(path.value), survey.effect())
            && straight;
    if (forZero) {
      lengths.guess(j);
    }
    return forZero;
  }

  /** Measures how far the output stands still along an axis, where that is beyond usual probes. */
  private boolean hasTread(int j) {
    double still = survey.stillWithin[j];
    double usual = AxisSurvey.FAR * lengths.first()[j];
    if (still == 0 || still < usual || isStillByChance(j)) {
      return false;
    }
    // Doubling must get past the survey's next probe, which is where the output first moved.
    double limit =
        survey.quanta[j] > 0
            ? 2 * AxisSurvey.WIDENING * still
            : Math.min(LONGEST_TREAD * lengths.first()[j], path.run.box().width(j));
    for (double width = 2 * still; width <= limit; width *= 2) {
      if (path.probe(j, width).change() > AxisSurvey.VISIBLE * Math.ulp(path.value)) {
        lengths.setTread(j, width);
        return true;
      }
    }
    return false;
  }

  /**
   * Where paths step at random, one that stands still says little. Other seeds are asked only where
   * the length has nothing else to rest on, or where there may be no randomness at all.
   */
  private boolean isStillByChance(int j) {
    boolean farBeyondChance = survey.stillWithin[j] > AxisSurvey.WIDENING * lengths.first()[j];
    if (!survey.noise.stepwise() || farBeyondChance) {
      return false;
    }
    return (path.run.oracle().hasSeenNoise() && !lengths.guessed()[j])
        || IntStream.range(0, WITNESSES)
            .anyMatch(i -> path.onAnotherSeed().probe(j, survey.stillWithin[j]).change() != 0);
  }

  /**
   * A first probe that rose on both sides straddled either a minimum or the variable's whole range.
   * In the latter case the rise levels off, or explodes, where a minimum's follows a power.
   */
  private boolean hasShortRange(int j) {
    Probe wide = survey.firstProbes[j];
    double margin = survey.noise.stepwise() ? AxisSurvey.VISIBLE : AxisSurvey.CLEAR;
    if (lengths.guessed()[j] || !(wide.rise() > margin * survey.noise.level())) {
      return false;
    }
    Probe narrow = path.probe(j, wide.width() / NARROWING);
    boolean level =
        narrow.change() > wide.change() / 2
            && path.probe(j, AxisSurvey.FAR * survey.lengths[j]).change() < 2 * wide.change();
    boolean explosive = narrow.change() > 0 && wide.change() > EXPLOSIVE * narrow.change();
    for (int i = 0; i < NARROWINGS && (level || explosive); i++) {
      Probe next = path.probe(j, narrow.width() / NARROWING);
      if (level ? next.change() < wide.change() / 2 : narrow.change() < EXPLOSIVE * next.change()) {
        lengths.setRange(j, path.x[j], narrow.width());
        return true;
      }
      narrow = next;
    }
    return false;
  }
}
