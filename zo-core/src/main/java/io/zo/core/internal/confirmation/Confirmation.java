package io.zo.core.internal.confirmation;

import io.zo.api.Status;
import io.zo.api.internal.OtherSeeds;
import io.zo.api.internal.Verdict;
import io.zo.core.internal.evaluation.MeteredOracle;
import io.zo.numerics.internal.algebra.Rounding;
import io.zo.numerics.internal.statistics.PairedDifference;
import io.zo.text.internal.Figures;
import java.util.Objects;
import java.util.Optional;

/**
 * The one rule for "converged". A point is confirmed if it is a minimum of one seed's path, and a
 * share of the budget finds no seed on which it is not. Whatever recipe or plugin claims an optimum
 * passes through here.
 */
public final class Confirmation {
  /** Calls for a first look at other seeds, which spares the path's test where noise is plain. */
  private static final int FIRST_LOOK = 16;

  /** Seeds to try for one that works at x: enough even if every second seed fails. */
  private static final int TRIES = 8;

  private final MeteredOracle oracle;
  private final double share;

  /**
   * What a confirmation came to.
   *
   * @param lower a better point that it found
   * @param end how the run ends; empty if the search should go on
   * @param seedsNeeded if seeds disagree, a sample size that is likely to hold one that objects
   */
  public record Outcome(Optional<Verdict.GoOn> lower, Optional<Verdict.End> end, int seedsNeeded) {}

  /** Will spend this share of the search's budget on other seeds. */
  public Confirmation(MeteredOracle oracle, double share) {
    this.oracle = oracle;
    this.share = share;
  }

  /** Tests a point that is claimed to be optimal. */
  public Outcome test(double[] x, double[] sizes) {
    LocalPath path = null;
    try {
      path = workingPath(x, sizes);
      return Double.isNaN(path.value())
          ? unconfirmed(Optional.empty(), Evidence.EDGE.clause())
          : test(path, sizes);
    } catch (LocalPath.Unaffordable tooLittle) {
      boolean gains = path != null && !oracle.hasSeenNoise();
      return new Outcome(
          gains ? lowest(Objects.requireNonNull(path)) : Optional.empty(),
          Optional.of(OtherSeeds.UNAFFORDABLE),
          0);
    }
  }

  /**
   * Tests a fall that is claimed to have no limit: a few paths can fall where their mean does not.
   */
  public boolean confirmsFall(double[] from, double[] to) {
    long calls =
        Math.min(Math.max(OtherSeeds.allowance(oracle, share), FIRST_LOOK), oracle.remaining());
    return fallsOnFreshSeeds(from, to, (int) (calls / 2));
  }

  private Outcome test(LocalPath path, double[] sizes) {
    if (oracle.hasSeenNoise()) {
      SeedScreen first = new SeedScreen(oracle, path);
      first.spend(FIRST_LOOK);
      if (first.someSeedFalls()) {
        return inDoubt(first);
      }
    }
    PathTest test = PathTest.of(path, oracle.space().start());
    Optional<Verdict.GoOn> lower = lowest(path);
    if (test.isRefuted()) {
      return isLowerOnOtherSeeds(path)
          ? new Outcome(lower, Optional.empty(), 0)
          : new Outcome(Optional.empty(), Optional.empty(), FIRST_LOOK);
    }
    boolean minimum = test.evidence() == Evidence.MINIMUM;
    if (!minimum && oracle.hasSeenNoise()) {
      // One rough path says nothing of the mean, and its lowest point is no better than this one.
      return test.evidence() == Evidence.COARSE
          ? new Outcome(Optional.empty(), Optional.empty(), FIRST_LOOK)
          : unconfirmed(Optional.empty(), test.evidence().clause());
    }
    double[] answer = path.lowestPoint();
    SeedScreen screen = new SeedScreen(oracle, new LocalPath(oracle, answer, sizes, path.seed()));
    screen.spend(OtherSeeds.allowance(oracle, share));
    if (screen.someSeedFalls()
        || (screen.oddest().isPresent()
            && !(minimum && isMinimumOn(screen.oddest().getAsInt(), answer, sizes)))) {
      return inDoubt(screen);
    }
    return minimum
        ? new Outcome(lower, Optional.of(converged(test, screen.screened())), 0)
        : unconfirmed(lower, test.evidence().clause());
  }

  private boolean isMinimumOn(int seed, double[] x, double[] sizes) {
    LocalPath path = new LocalPath(oracle, x, sizes, seed);
    PathTest test = PathTest.of(path, oracle.space().start());
    return test.evidence() == Evidence.MINIMUM && path.gain() <= test.tolerance();
  }

  private boolean isLowerOnOtherSeeds(LocalPath path) {
    double[] x = path.point(new double[path.dimension()]);
    return !oracle.hasSeenNoise()
        || (path.canSpend(FIRST_LOOK) && fallsOnFreshSeeds(x, path.lowestPoint(), FIRST_LOOK / 2));
  }

  private LocalPath workingPath(double[] x, double[] sizes) {
    for (int tries = 1; ; tries++) {
      LocalPath path = new LocalPath(oracle, x, sizes, oracle.freshSeeds(1)[0]);
      if (!Double.isNaN(path.value()) || tries == TRIES) {
        return path;
      }
    }
  }

  private static Optional<Verdict.GoOn> lowest(LocalPath path) {
    double value = path.value() - path.gain();
    return Rounding.differ(value, path.value())
        ? Optional.of(new Verdict.GoOn(path.lowestPoint(), value))
        : Optional.empty();
  }

  private static Outcome inDoubt(SeedScreen screen) {
    return new Outcome(
        Optional.empty(),
        Optional.empty(),
        OtherSeeds.RULE_OF_THREE * Math.max(1, screen.screened()));
  }

  private static Outcome unconfirmed(Optional<Verdict.GoOn> lower, String reason) {
    String sentence =
        "The search gains no more, but the point is not confirmed as an optimum: " + reason + ".";
    return new Outcome(lower, Optional.of(new Verdict.End(Status.STALLED, sentence)), 0);
  }

  private static Verdict.End converged(PathTest test, int seeds) {
    return OtherSeeds.agree(
        "No nearby point is better by more than about " + Figures.rounded(test.tolerance(), 1),
        seeds);
  }

  private boolean fallsOnFreshSeeds(double[] from, double[] to, int count) {
    int[] seeds = oracle.freshSeeds(count);
    return PairedDifference.of(oracle.values(from, seeds), oracle.values(to, seeds))
        .isSignificantFall();
  }
}
