package io.zo.auto.internal.gradient;

import io.zo.api.GradientEstimator;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import io.zo.api.Stencil;
import io.zo.api.Terrain;
import io.zo.api.internal.Safeguard;
import io.zo.auto.internal.diagnosis.PenaltyDetection;
import io.zo.auto.internal.stopping.Polling;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Differences whose steps and schemes follow from the sample paths. A survey of one path finds its
 * noise and each variable's scale; hunts among other paths find kinks and jumps. Smooth paths get
 * {@link NarrowSteps}, which are the cheapest, and all others {@link WideSteps}.
 */
public final class AdaptiveDifference implements GradientEstimator, Safeguard.Source {
  private static final Setting<Double> HUNT_SHARE =
      Setting.real("hunt-share", 0.08, "the share of evaluations spent looking for kinks and jumps")
          .atLeast(0)
          .below(1);

  private static final int MOST_HUNTED_SEEDS = 24;

  /** With less than this left, what a hunt finds could not be put to use. */
  private static final int LEAST_WORTH_HUNTING = 200;

  /**
   * Going back to narrow steps empties the pool, which does not pay after this share of the budget.
   */
  private static final double LAST_RETURN = 0.4;

  /** Lower ground within this share of a length lay between x and the probes of wide steps. */
  private static final double STEPPED_OVER = 0.005;

  /** After this many stalls in a row that nothing could cure, a run is near its end. */
  private static final int STALLS = 2;

  private static final int STALLS_WITH_NOISE = 6;

  /** So many seeds show an event of probability 0.05 with probability 0.96. */
  private static final int LAST_GLANCE = 64;

  private final Findings findings = new Findings();
  private RunContext run;
  private Oracle oracle;
  private double huntShare;
  private Lengths scales;
  private double[] lengths;
  private @Nullable AxisSurvey survey;
  private @Nullable Steps steps;
  private @Nullable Flaw flaw;

  /** A flaw at the answer of a run without noise. It is only reported: the steps stay narrow. */
  private @Nullable Flaw flawAtAnswer;

  /** Where this iteration's request to refine was turned down, if it was. */
  private double @Nullable [] declinedAt;

  private int declinedInARow;
  private boolean fullAccuracy;
  private double valueWhenRefined = Double.POSITIVE_INFINITY;
  private long iteration;
  private long nextGlance = 2;
  private long nextHunt;

  @Override
  public String name() {
    return "adaptive-difference";
  }

  @Override
  public String description() {
    return "Chooses each axis's step and scheme from the sample paths, and revisits them";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(HUNT_SHARE);
  }

  /** Its steps rely on these, in whatever solver it serves. */
  @Override
  public List<Safeguard> safeguards() {
    return List.of(new PenaltyDetection(), new Polling());
  }

  @Override
  public void start(RunContext run) {
    this.run = run;
    oracle = run.oracle();
    huntShare = run.get(HUNT_SHARE);
    scales = new Lengths(run.start(), run.box());
    lengths = scales.first();
  }

  @Override
  public Stencil stencil(double[] x) {
    declinedInARow = declinedAt == null ? 0 : declinedInARow + 1;
    declinedAt = null;
    if (!Arrays.equals(x, run.start())
        || (steps instanceof WideSteps wide && wide.hasSeenChange())) {
      findings.noteVariation();
    }
    if (steps == null) {
      firstSurvey(x);
    } else {
      lengths = scales.at(x);
      if (steps.isOutdated(lengths) || wasSkipped()) {
        survey(x);
      }
    }
    if (++iteration >= nextGlance && !oracle.hasSeenNoise() && canAffordSurvey()) {
      glanceAtOtherSeeds(x);
    }
    if (oracle.spent() >= nextHunt) {
      hunt(x);
    }
    return Objects.requireNonNull(steps).stencil(x, lengths);
  }

  @Override
  public Optional<Terrain> terrain() {
    return Optional.ofNullable(steps).map(current -> current.terrain(lengths));
  }

  @Override
  public boolean refine(double[] x) {
    if (declinedAt != null && !Arrays.equals(x, declinedAt)) {
      beginAgain(declinedAt, x);
      return true;
    }
    boolean refined = sharpen(x);
    declinedAt = refined ? null : x;
    return refined;
  }

  /** The loop has found lower ground that these steps missed, so their lengths are in doubt. */
  private void beginAgain(double[] from, double[] x) {
    flawAtAnswer = null;
    scales.settle(scales.at(x));
    int[] moved = IntStream.range(0, x.length).filter(j -> x[j] != from[j]).toArray();
    if (steps instanceof WideSteps && moved.length == 1) {
      int j = moved[0];
      double distance = Math.abs(x[j] - from[j]);
      boolean inside = x[j] > run.box().lower(j) && x[j] < run.box().upper(j);
      if (inside && distance < STEPPED_OVER * lengths[j]) {
        scales.setRange(j, from[j], distance);
      }
    }
    lengths = scales.first();
    firstSurvey(x);
  }

  /**
   * Without noise, a stall calls for central differences, and for a new survey while those gain.
   */
  private boolean sharpen(double[] x) {
    if (steps instanceof WideSteps wide && wide.willWiden(lengths)) {
      return true;
    }
    AxisSurvey last = Objects.requireNonNull(survey);
    if (declinedInARow == (oracle.hasSeenNoise() ? STALLS_WITH_NOISE : STALLS)
        && findsWhatWasMissed(x)) {
      return true;
    }
    if (oracle.hasSeenNoise()) {
      // A jump that narrow steps miss also makes line searches fail, so the next hunt comes sooner.
      nextHunt = (oracle.spent() + nextHunt) / 2;
      return false;
    }
    if (!canAffordSurvey()) {
      return false;
    }
    double value = oracle.values(x, new int[] {last.path.seed})[0];
    if (!(value < valueWhenRefined - 10 * last.noise.level())) {
      return false;
    }
    valueWhenRefined = value;
    fullAccuracy = true;
    survey(x);
    if (steps instanceof NarrowSteps && flawAtAnswer == null && isWorthHunting()) {
      flawAtAnswer = Flaw.hunt(x, lengths, 1, last.noise.level(), run).orElse(null);
    }
    return true;
  }

  /** The run is about to end, perhaps only because its few seeds met no rare event and no jump. */
  private boolean findsWhatWasMissed(double[] x) {
    if (!oracle.hasSeenNoise()) {
      glance(x, Math.min(LAST_GLANCE, oracle.remaining() / 50));
      return oracle.hasSeenNoise();
    }
    if (!(steps instanceof NarrowSteps) || !isWorthHunting()) {
      return false;
    }
    AxisSurvey last = Objects.requireNonNull(survey);
    int count =
        (int) Math.min(MOST_HUNTED_SEEDS, huntShare * oracle.remaining() / Flaw.SCREENING_COST + 1);
    flaw = Flaw.hunt(x, lengths, count, last.noise.level(), run).filter(Flaw::isJump).orElse(null);
    if (flaw != null) {
      chooseSteps(x, last);
    }
    return flaw != null;
  }

  /** Surveys, and takes the lengths that it finds as the ones to keep. */
  private void firstSurvey(double[] x) {
    SamplePath path = canAffordSurvey() ? SamplePath.fresh(x, run) : SamplePath.unseen(x, run);
    AxisSurvey found = AxisSurvey.of(path, lengths, scales);
    boolean checkable = !Double.isNaN(path.value) && found.canSpend(20L * x.length + 20);
    if (checkable && LengthCheck.correct(scales, found)) {
      found = AxisSurvey.of(path, scales.first(), scales);
    }
    found.growNegligibleLengths();
    scales.settle(found.lengths);
    adopt(x, found);
  }

  private void survey(double[] x) {
    if (canAffordSurvey()) {
      adopt(x, AxisSurvey.of(SamplePath.fresh(x, run), lengths, scales));
    }
  }

  /** A survey is worth nothing unless a few gradients can follow it. */
  private boolean canAffordSurvey() {
    return oracle.remaining() >= AxisSurvey.leastCost(lengths.length) + 3L * (lengths.length + 3);
  }

  /** A run whose budget has been extended may afford the survey that it first went without. */
  private boolean wasSkipped() {
    return Double.isNaN(Objects.requireNonNull(survey).path.value);
  }

  private void adopt(double[] x, AxisSurvey found) {
    survey = found;
    lengths = found.lengths.clone();
    findings.note(found);
    chooseSteps(x, found);
  }

  private void chooseSteps(double[] x, AxisSurvey found) {
    steps =
        flaw != null || found.isRough()
            ? new WideSteps(found, flaw, x, lengths, scales)
            : new NarrowSteps(found, fullAccuracy && !oracle.hasSeenNoise());
  }

  /** Noise may be rare, or absent at the start; a run on one seed would never notice it begin. */
  private void glanceAtOtherSeeds(double[] x) {
    nextGlance = 1 + 3 * iteration / 2;
    glance(x, Math.min(8, oracle.remaining() / 500));
  }

  /** The oracle itself notices whether the values differ. */
  private void glance(double[] x, long seeds) {
    int count = (int) Math.min(oracle.remaining(), Math.max(2, seeds));
    double[] unused = oracle.values(x, oracle.freshSeeds(count));
  }

  /**
   * Looks for flaws each time the spending has doubled. Jumps are for good; kinks may cease to
   * matter.
   */
  private void hunt(double[] x) {
    boolean undecided = flaw == null ? steps instanceof NarrowSteps : !flaw.isJump();
    if (!undecided || !oracle.hasSeenNoise() || oracle.remaining() < LEAST_WORTH_HUNTING) {
      return;
    }
    AxisSurvey last = Objects.requireNonNull(survey);
    long budget = oracle.spent() + oracle.remaining();
    double affordable = huntShare * Math.max(oracle.spent(), budget / 5) / Flaw.SCREENING_COST;
    int count = (int) Math.max(1, Math.min(MOST_HUNTED_SEEDS, affordable));
    Flaw found =
        isWorthHunting()
            ? Flaw.hunt(x, lengths, count, last.noise.level(), run).orElse(null)
            : null;
    nextHunt = Math.max(2 * oracle.spent(), oracle.spent() + 100);
    if (found != null && (flaw == null || found.isJump())) {
      flaw = found;
      chooseSteps(x, last);
    } else if (found == null && isWorthResurveying(budget)) {
      flaw = null;
      survey(x);
    }
  }

  private boolean isWorthHunting() {
    return huntShare > 0 && oracle.remaining() >= LEAST_WORTH_HUNTING;
  }

  /** Narrow steps are renewed once a survey is a small part of the spending; wide ones, early. */
  private boolean isWorthResurveying(long budget) {
    return flaw == null
        ? oracle.spent() > 20 * AxisSurvey.leastCost(lengths.length)
        : oracle.spent() < LAST_RETURN * budget;
  }

  @Override
  public List<String> findings() {
    if (steps == null) {
      return List.of();
    }
    boolean noisy = oracle.hasSeenNoise();
    String paths = findings.kindOfPaths(noisy ? flaw : flawAtAnswer, noisy);
    return List.of(paths + "; using " + steps.describe() + ".");
  }
}
