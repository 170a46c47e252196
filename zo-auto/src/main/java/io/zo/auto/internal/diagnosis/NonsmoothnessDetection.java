package io.zo.auto.internal.diagnosis;

import io.zo.api.RunContext;
import io.zo.api.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds ripples by comparing seeds, and a kink or a jump by bisection on the sample path that looks
 * least like a parabola.
 */
final class NonsmoothnessDetection {

  /** Evaluations to screen one seed: a fourth difference takes five, and a slope one more. */
  static final int SCREENING_COST = 6;

  /** Slopes differ if they scatter by this share of the paths' range. A guess. */
  private static final double NOTABLE_SCATTER = 0.1;

  /** The step of that slope, as a share of the segment. */
  private static final double NARROW = 1e-6;

  /** A wide difference costs two calls; at this ratio of scatters it halves the error per call. */
  private static final double RIPPLING = 2;

  /** The share of each size that the segment covers. A guess. */
  private static final double SPAN = 0.5;

  /** The window shrinks about a thousandfold, for two evaluations a halving. A guess. */
  private static final int HALVINGS = 10;

  /**
   * Kinks do no harm where the paths owe at least this share of their bend to smooth curvature. A
   * guess.
   */
  private static final double SMOOTH_ENOUGH = 0.2;

  /** The share for a second try, where every path failed on the first. A guess. */
  private static final double SHORT_SPAN = SPAN / 4;

  /** With fewer paths, a median cannot tell which is the odd one. */
  private static final int FEWEST_FOR_MEDIAN = 3;

  /** Unevenness below this share of a path's range is ignored. A guess. */
  private static final double NEGLIGIBLE_SHARE = 1e-5;

  /** So is unevenness below this many times the error level. A guess. */
  private static final double NEGLIGIBLE_ERRORS = 100;

  /**
   * Over so many halvings a kink's share falls sixteenfold, give or take its place in the window.
   */
  private static final int COMPARED_HALVINGS = 4;

  /** A lesser fall marks a jump: this is the geometric mean of a jump's 1 and a kink's 16. */
  private static final double JUMP_FALL = 4;

  private NonsmoothnessDetection() {}

  /**
   * Screens fresh seeds along a segment around x, and closes in on the oddest one.
   *
   * @param stalled whether line searches have been failing
   */
  static Optional<Nonsmoothness> detect(
      double[] x, double[] sizes, int count, double noise, boolean stalled, RunContext run) {
    int[] seeds = run.oracle().freshSeeds(count);
    Segment segment = Segment.around(x, Vectors.times(SPAN, sizes), run);
    List<Window> windows = screen(segment, seeds);
    if (windows.isEmpty()) {
      // A shorter segment may stay clear of where the objective fails.
      segment = Segment.around(x, Vectors.times(SHORT_SPAN, sizes), run);
      windows = screen(segment, seeds);
    }
    if (windows.isEmpty()) {
      return Optional.empty();
    }
    double narrow = windows.size() < FEWEST_FOR_MEDIAN ? 0 : narrowScatter(windows, noise);
    if (narrow > RIPPLING * wideScatter(windows)) {
      return Optional.of(Nonsmoothness.RIPPLE);
    }
    double typical =
        windows.size() < FEWEST_FOR_MEDIAN ? 0 : windows.get(windows.size() / 2).fourthDifference();
    Window oddest =
        Collections.max(
            windows,
            Comparator.comparingDouble(window -> Math.abs(window.fourthDifference() - typical)));
    double usualBend = windows.stream().mapToDouble(Window::totalBend).average().orElseThrow();
    double negligible = Math.max(NEGLIGIBLE_SHARE * oddest.range(), NEGLIGIBLE_ERRORS * noise);
    // On smooth paths, searches do not fail while the seeds' slopes still differ.
    return closeIn(segment, oddest, usualBend, negligible)
        .or(() -> stalled && narrow > 0 ? Optional.of(Nonsmoothness.KINK) : Optional.empty());
  }

  /**
   * Returns the scatter of the paths' slopes in the middle; zero if it is small beside their range.
   */
  private static double narrowScatter(List<Window> windows, double noise) {
    double scatter = scatter(windows, window -> (window.f[5] - window.f[2]) / NARROW);
    double range = windows.stream().mapToDouble(Window::range).max().orElseThrow();
    return scatter > Math.max(NOTABLE_SCATTER * range, NEGLIGIBLE_ERRORS * noise / NARROW)
        ? scatter
        : 0;
  }

  private static double wideScatter(List<Window> windows) {
    return Math.max(
        scatter(windows, window -> window.f[4] - window.f[0]),
        scatter(windows, window -> 2 * (window.f[3] - window.f[1])));
  }

  private static double scatter(List<Window> windows, ToDoubleFunction<Window> slope) {
    return Window.rangeOf(windows.stream().mapToDouble(slope).toArray());
  }

  /** Returns a window on each path that works throughout, in order of fourth difference. */
  private static List<Window> screen(Segment segment, int[] seeds) {
    double[][] values = segment.values(seeds, 0, 0.25, 0.5, 0.75, 1, 0.5 + NARROW);
    return IntStream.range(0, seeds.length)
        .filter(
            i ->
                Vectors.isFinite(values[i])
                    && Vectors.isFinite(PenaltyDetection.asFailures(Arrays.copyOf(values[i], 5))))
        .mapToObj(i -> new Window(seeds[i], 0, 0.25, values[i]))
        .sorted(Comparator.comparingDouble(Window::fourthDifference))
        .toList();
  }

  /**
   * Halves the window around its sharpest bend. What a parabola leaves unexplained then shrinks
   * eightfold on a smooth path, twofold at a kink, and not at all at a jump.
   */
  private static Optional<Nonsmoothness> closeIn(
      Segment segment, Window whole, double usualBend, double negligible) {
    if (usualBend <= negligible && whole.unevenness() <= negligible) {
      // Straight paths can only get their optimum from kinks and jumps, and wide steps lose nothing
      // on them.
      return Optional.of(Nonsmoothness.KINK);
    }
    Window window = whole;
    double[] unexplained = new double[HALVINGS];
    for (int level = 0; level < HALVINGS; level++) {
      if (!(window.unevenness() > negligible)) {
        return Optional.empty();
      }
      window = window.halved(segment);
      unexplained[level] = window.unevenness();
    }
    double last = unexplained[HALVINGS - 1];
    if (last > unexplained[HALVINGS - 1 - COMPARED_HALVINGS] / JUMP_FALL) {
      return Optional.of(Nonsmoothness.JUMP);
    }
    double magnification = whole.spacing / window.spacing;
    double smoothBend = 3 * window.leastOuterBend() * magnification * magnification;
    return last > 0 && smoothBend < SMOOTH_ENOUGH * usualBend
        ? Optional.of(Nonsmoothness.KINK)
        : Optional.empty();
  }

  /** Five evenly spaced values of one path. When screened, a sixth lies just beside the third. */
  private static final class Window {
    private final int seed;
    private final double left;
    private final double spacing;
    private final double[] f;
    private final double[] bends = new double[3];

    Window(int seed, double left, double spacing, double[] f) {
      this.seed = seed;
      this.left = left;
      this.spacing = spacing;
      this.f = f;
      Arrays.setAll(bends, i -> (f[i] - f[i + 1]) + (f[i + 2] - f[i + 1]));
    }

    Window halved(Segment segment) {
      int i =
          Stream.of(1, 0, 2).max(Comparator.comparingDouble(k -> Math.abs(bends[k]))).orElseThrow();
      double from = left + i * spacing;
      double[] inner = segment.values(seed, from + spacing / 2, from + 3 * spacing / 2);
      return new Window(
          seed, from, spacing / 2, new double[] {f[i], inner[0], f[i + 1], inner[1], f[i + 2]});
    }

    double fourthDifference() {
      return bends[0] - 2 * bends[1] + bends[2];
    }

    double totalBend() {
      return Math.abs(bends[0] + bends[1] + bends[2]);
    }

    double leastOuterBend() {
      return Math.min(Math.abs(bends[0]), Math.abs(bends[2]));
    }

    /** Zero for a parabola. */
    double unevenness() {
      return rangeOf(bends);
    }

    double range() {
      return rangeOf(f);
    }

    private static double rangeOf(double[] values) {
      return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
    }
  }
}
