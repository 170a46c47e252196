package io.zo.core.internal.inference;

import io.zo.api.Box;
import io.zo.core.internal.space.SearchSpace;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits models to the calls near the answer, and reads the optimum's intervals off their minima. */
final class Locator {
  /**
   * The shares of the points that a vicinity holds. The wider knows the curvature better. Tuned.
   */
  private static final double[] SHARES = {0.85, 0.5};

  /** The half-width, in its size, of the interval of a variable that no noise moves. */
  private static final double SETTLED_WITHIN = 10 * Cloud.STILL;

  private static final double CONFIDENCE = 1 - 2 * Ensemble.TAIL;

  private final StoppedRun run;
  private final Cloud cloud;
  private final Secants secants;
  private final BitSet negligible;
  private @Nullable Ensemble latest;

  /** Takes the variables that hardly matter, and adds any that the models show. */
  Locator(StoppedRun run, Cloud cloud, Secants secants, BitSet negligible) {
    this.run = run;
    this.cloud = cloud;
    this.secants = secants;
    this.negligible = negligible;
  }

  /** Returns the last models that were fitted, whether or not they located anything. */
  Optional<Ensemble> ensemble() {
    return Optional.ofNullable(latest);
  }

  /** Returns the optimum's location, or throws {@link Unsupported}. */
  Outlook.Location locate() {
    Map<Integer, Double> halfWidths = new TreeMap<>();
    mattering().forEach(j -> halfWidthIfHeld(j).ifPresent(half -> halfWidths.put(j, half)));
    Unsupported doubt = Unsupported.noFit();
    for (double share : SHARES) {
      try {
        return locate(share, halfWidths);
      } catch (Unsupported refusal) {
        doubt = refusal;
      }
    }
    throw doubt;
  }

  /** Takes the half-width of each variable that is held. */
  private Outlook.Location locate(double share, Map<Integer, Double> halfWidths) {
    if (mattering().findAny().isEmpty()) {
      throw new Unsupported("No variable changes the objective near the answer.");
    }
    int[] moving = mattering().filter(j -> !halfWidths.containsKey(j)).toArray();
    int[] held = mattering().filter(halfWidths::containsKey).toArray();
    if (moving.length == 0) {
      return location(List.of(cloud.answer()), halfWidths, new double[1], new double[1]);
    }
    Ensemble ensemble = Ensemble.of(new Vicinity(cloud, moving, held, share), run.limits());
    latest = ensemble;
    int[] idle = Arrays.stream(moving).filter(j -> showsNegligible(ensemble, j)).toArray();
    if (idle.length > 0) {
      Arrays.stream(idle).forEach(negligible::set);
      return locate(share, halfWidths);
    }
    Minima minima = new Minima(run, ensemble);
    return location(minima.points(), halfWidths, minima.gains(), minima.gainsAfterFourfoldBudget());
  }

  private IntStream mattering() {
    return IntStream.range(0, cloud.answer().length).filter(j -> !negligible.get(j));
  }

  private boolean showsNegligible(Ensemble ensemble, int variable) {
    if (!run.problem().constraints().isEmpty()) {
      return false;
    }
    Box box = run.space().box();
    for (int direction : new int[] {-1, 1}) {
      double[] x = cloud.answer().clone();
      x[variable] = box.clamp(variable, x[variable] + direction * cloud.size(variable) / 2);
      double[] changes = ensemble.changes(x);
      double low = Samples.quantile(changes, Ensemble.TAIL);
      double high = Samples.quantile(changes, 1 - Ensemble.TAIL);
      Stakes stakes = run.stakes();
      if (!(Math.max(-low, high)
          <= (low <= 0 && high >= 0 ? stakes.negligibleIfUndetected() : stakes.negligible()))) {
        return false;
      }
    }
    return true;
  }

  private Outlook.Location location(
      List<double[]> minima, Map<Integer, Double> halfWidths, double[] gains, double[] gainsLater) {
    SearchSpace space = run.space();
    double[] answer = space.expand(cloud.answer());
    List<double[]> points = minima.stream().map(space::expand).toList();
    double[] low = new double[answer.length];
    double[] high = new double[answer.length];
    for (int j = 0; j < answer.length; j++) {
      int variable = j;
      double[] values = points.stream().mapToDouble(point -> point[variable]).toArray();
      // The answer is one more estimate of the optimum, so its interval holds it.
      low[j] = Math.min(answer[j], Samples.quantile(values, Ensemble.TAIL));
      high[j] = Math.max(answer[j], Samples.quantile(values, 1 - Ensemble.TAIL));
    }
    for (Map.Entry<Integer, Double> held : halfWidths.entrySet()) {
      int j = held.getKey();
      double halfWidth = held.getValue();
      low[space.variable(j)] = space.valueOf(j, cloud.answer()[j] - halfWidth);
      high[space.variable(j)] = space.valueOf(j, cloud.answer()[j] + halfWidth);
    }
    for (int j : negligible.stream().map(space::variable).toArray()) {
      low[j] = run.problem().box().lower(j);
      high[j] = run.problem().box().upper(j);
    }
    double left = Math.max(0, Samples.quantile(gains, 0.5));
    // The gap falls no faster than one over the calls, and overshooting a limit is no gain.
    double later =
        Math.max(
            left / 4, Samples.quantile(Arrays.stream(gainsLater).map(Math::abs).toArray(), 0.5));
    return new Outlook.Location(
        Arrays.stream(low).boxed().toList(),
        Arrays.stream(high).boxed().toList(),
        left,
        Math.max(0, Samples.quantile(gains, CONFIDENCE)),
        Math.max(0, left - later));
  }

  /** A variable that stood still needs no model, if its slopes show why it did. */
  private OptionalDouble halfWidthIfHeld(int variable) {
    if (!cloud.isStill(variable)) {
      return OptionalDouble.empty();
    }
    Box box = run.space().box();
    double below = cloud.answer()[variable] - box.lower(variable);
    double above = box.upper(variable) - cloud.answer()[variable];
    if (Math.min(below, above) <= Cloud.STILL * cloud.size(variable)
        && secants.showsRise(variable, below < above ? 1 : -1)) {
      return OptionalDouble.of(Math.min(below, above));
    }
    return secants.showsSettled(variable)
        ? OptionalDouble.of(SETTLED_WITHIN * cloud.size(variable))
        : OptionalDouble.empty();
  }
}
