package io.zo.auto.internal.diagnosis;

import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.auto.internal.diagnosis.Diagnosis.PathKind;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's {@link Diagnosis} and typical sizes up to date. A survey of one path finds its
 * error and each variable's size; nonsmoothness detection on other paths finds kinks and jumps.
 */
public final class Examiner {
  /** Smooth paths are surveyed again once this many surveys' worth has been spent. A guess. */
  private static final int SURVEYS_SPENT = 20;

  /** A survey is worth nothing unless a few gradients can follow it. How many is a guess. */
  private static final long ITERATIONS_AFTER_SURVEY = 3;

  /** What an iteration costs beyond one probe for each axis: its center and a short search. */
  private static final int ITERATION_OVERHEAD = 3;

  /** Checking the sizes needs this many evaluations for each axis, and once more. A guess. */
  private static final long SIZE_CHECK_COST = 20;

  /** Even a tiny budget checks for noise, if a central gradient and this many calls are left. */
  private static final int NOISE_CHECK_COST = 14;

  private final RunContext run;
  private final Oracle oracle;
  private final SeedVariation seeds;
  private final DetectionSchedule schedule;
  private final TypicalSizes typicalSizes;
  private final Findings findings = new Findings();
  private double[] sizes;
  private int stalls;
  private @Nullable AxisSurvey survey;
  private PathKind paths = PathKind.SMOOTH;
  private @Nullable Nonsmoothness nonsmoothness;

  /** Found at the answer of a run without noise. It is only reported: the steps stay narrow. */
  private @Nullable Nonsmoothness atAnswer;

  /** Spends nothing yet, and later about this share of evaluations on nonsmoothness detection. */
  public Examiner(RunContext run, double detectionShare) {
    this.run = run;
    oracle = run.oracle();
    seeds = new SeedVariation(oracle);
    schedule = new DetectionSchedule(oracle, detectionShare);
    typicalSizes = new TypicalSizes(run.start(), run.box());
    sizes = typicalSizes.first();
  }

  /** Returns what is known now. There must have been a {@link #firstSurvey}. */
  public Diagnosis diagnosis() {
    return new Diagnosis(seeds.isSeen(), paths, nonsmoothness, Objects.requireNonNull(survey));
  }

  /** Returns each variable's typical size at the iterate. */
  public double[] sizes() {
    return sizes.clone();
  }

  /** Returns how far each variable must move before the output does; zero for most. */
  public double[] quantizationWidths() {
    double[] widths = typicalSizes.quantizationWidths();
    // A plateau that has been left is no quantization.
    Arrays.setAll(
        widths, j -> Objects.requireNonNull(survey).axis(j).stillWithin() > 0 ? widths[j] : 0);
    return widths;
  }

  /** Returns the diagnosis as the beginning of a sentence. */
  public String describe() {
    boolean seedsDiffer = seeds.isSeen();
    return findings.kindOfPaths(seedsDiffer ? nonsmoothness : atAnswer, seedsDiffer);
  }

  /** Lets the typical sizes follow the iterate. */
  public void moveTo(double[] x) {
    sizes = typicalSizes.at(x);
  }

  /** Takes note that the output differed between two points. */
  public void noteVariation() {
    findings.noteVariation();
  }

  /** Surveys, and takes the sizes that it finds as the ones to keep. */
  public void firstSurvey(double[] x) {
    boolean affordable = canAffordSurvey();
    SamplePath path =
        affordable || oracle.remaining() >= NOISE_CHECK_COST + 2L * x.length
            ? SamplePath.fresh(x, run)
            : SamplePath.unseen(x, run);
    AxisSurvey found =
        affordable
            ? AxisProbing.survey(path, sizes, typicalSizes)
            : AxisProbing.noiseAlone(path, sizes, typicalSizes);
    if (!affordable && !found.noise().plain()) {
      found = AxisProbing.survey(SamplePath.unseen(x, run), sizes, typicalSizes);
    }
    boolean checkable =
        affordable && path.isKnown() && path.canSpend(SIZE_CHECK_COST * (x.length + 1));
    if (checkable && TypicalSizeCheck.correct(typicalSizes, found, seeds)) {
      found = AxisProbing.survey(path, typicalSizes.first(), typicalSizes);
    }
    found = SizeEstimation.withNegligibleSizesGrown(found);
    typicalSizes.settle(found.sizes());
    adopt(found);
  }

  /** Surveys a fresh path if the budget allows, and tells whether it did. */
  public boolean resurvey(double[] x) {
    if (!canAffordSurvey()) {
      return false;
    }
    adopt(AxisProbing.survey(SamplePath.fresh(x, run), sizes, typicalSizes));
    return true;
  }

  /** Surveys as at first, since the sizes are in doubt. A range, if given, replaces one of them. */
  public void startOver(double[] x, @Nullable Range range) {
    typicalSizes.settle(typicalSizes.at(x));
    if (range != null) {
      typicalSizes.setRange(range.axis(), range.center(), range.size());
    }
    sizes = typicalSizes.first();
    firstSurvey(x);
    if (!seeds.isSeen()) {
      atAnswer = null;
      checkAnswer(x, diagnosis().errorLevel());
    }
  }

  /** A variable matters within this size of a center, however large its value is. */
  public record Range(int axis, double center, double size) {}

  /** Tells whether a survey, and a few iterations after it, would be paid for. */
  public boolean canAffordSurvey() {
    return oracle.remaining()
        >= AxisProbing.leastCost(sizes.length)
            + ITERATIONS_AFTER_SURVEY * (sizes.length + ITERATION_OVERHEAD);
  }

  /** Makes the checks that are due in this iteration, and tells whether they concluded anew. */
  public boolean checkRoutinely(double[] x) {
    seeds.countIteration();
    if (seeds.isCheckDue() && canAffordSurvey()) {
      seeds.checkRoutinely(x);
    }
    // Sensitive paths may calm down as the search goes on; kinks and jumps are taken to stay.
    return (nonsmoothness == Nonsmoothness.RIPPLE || !diagnosis().isRough())
        && seeds.isSeen()
        && schedule.isDue()
        && reviewSmoothness(x);
  }

  /** Screens many smooth-looking paths for a jump, and tells whether it found one. */
  public boolean checkForRareJumps(double[] x) {
    if (paths != PathKind.SMOOTH || !schedule.isWorthwhile()) {
      return false;
    }
    Optional<Nonsmoothness> jump = detect(x, schedule.lastSeeds()).filter(Nonsmoothness::isJump);
    jump.ifPresent(this::adopt);
    return jump.isPresent();
  }

  /** Looks for a kink or a jump at what may be the answer, for the findings alone. */
  public void checkAnswer(double[] x, double errorLevel) {
    if (paths == PathKind.SMOOTH && atAnswer == null && schedule.isWorthwhile()) {
      atAnswer = NonsmoothnessDetection.detect(x, sizes, 1, errorLevel, false, run).orElse(null);
    }
  }

  /** Brings the next nonsmoothness detection forward. */
  public void suspectJumps(double[] x) {
    stalls += isCorner(x) ? 0 : 1;
    schedule.halveWait();
  }

  private boolean reviewSmoothness(double[] x) {
    Nonsmoothness found =
        schedule.isWorthwhile() ? detect(x, schedule.routineSeeds()).orElse(null) : null;
    schedule.scheduleNext();
    stalls = 0;
    if (found != null) {
      boolean news = found != nonsmoothness;
      adopt(found);
      return news;
    }
    if (nonsmoothness != null) {
      nonsmoothness = null;
      return resurvey(x);
    }
    return oracle.spent() > SURVEYS_SPENT * AxisProbing.leastCost(sizes.length) && resurvey(x);
  }

  /** In a corner of the box, a search stands still for good reason. */
  private boolean isCorner(double[] x) {
    return IntStream.range(0, x.length)
        .allMatch(j -> x[j] == run.box().lower(j) || x[j] == run.box().upper(j));
  }

  private Optional<Nonsmoothness> detect(double[] x, int seedCount) {
    // A model begins without the pool, so mere stalls call for one only while it can catch up.
    boolean stalled = stalls > 1 && oracle.remaining() > oracle.spent();
    return NonsmoothnessDetection.detect(
        x, sizes, seedCount, diagnosis().errorLevel(), stalled, run);
  }

  private void adopt(AxisSurvey found) {
    survey = found;
    sizes = found.sizes();
    paths = PathKind.of(found, nonsmoothness);
    findings.note(found);
  }

  private void adopt(Nonsmoothness found) {
    nonsmoothness = found;
    paths = PathKind.of(Objects.requireNonNull(survey), found);
  }
}
