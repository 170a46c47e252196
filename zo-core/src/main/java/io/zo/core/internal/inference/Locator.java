package io.zo.core.internal.inference;

import io.zo.api.Box;
import io.zo.core.internal.space.SearchSpace;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Fits models to the calls near the answer, and reads the optimum's intervals off their minima. */
final class Locator {
  /** Shares of the points that a vicinity holds. The wider knows the curvature better. Tuned. */
  private static final double WIDE = 0.85;

  private static final double NARROW = 0.5;

  /** The half-width, in its size, of the interval of a variable that no noise moves. */
  private static final double SETTLED_WITHIN = 10 * Cloud.STILL;

  private static final double CONFIDENCE = 1 - 2 * Ensemble.TAIL;

  private final StoppedRun run;
  private final Cloud cloud;
  private final Secants secants;

  /**
   * What the calls show.
   *
   * @param doubt why there is no optimum; empty if there is one
   * @param ensemble the models that located it, if any were needed
   * @param negligible the variables that hardly matter
   */
  record Finding(
      Optional<Outlook.Location> optimum,
      String doubt,
      Optional<Ensemble> ensemble,
      Set<Integer> negligible) {
    static Finding refused(String doubt, Set<Integer> negligible) {
      return new Finding(Optional.empty(), doubt, Optional.empty(), negligible);
    }
  }

  Locator(StoppedRun run, Cloud cloud, Secants secants) {
    this.run = run;
    this.cloud = cloud;
    this.secants = secants;
  }

  /** Takes the variables that are known to hardly matter. The models may show more. */
  Finding locate(Set<Integer> negligible) {
    Map<Integer, Double> halfWidths = new TreeMap<>();
    allBut(negligible).forEach(j -> halfWidthIfHeld(j).ifPresent(half -> halfWidths.put(j, half)));
    Finding wide = locate(WIDE, halfWidths, negligible);
    return wide.optimum().isPresent() ? wide : locate(NARROW, halfWidths, wide.negligible());
  }

  /** Takes the half-width of each variable that is held. */
  private Finding locate(double share, Map<Integer, Double> halfWidths, Set<Integer> negligible) {
    if (allBut(negligible).findAny().isEmpty()) {
      return Finding.refused("No variable changes the objective near the answer.", negligible);
    }
    int[] moving = allBut(negligible).filter(j -> !halfWidths.containsKey(j)).toArray();
    int[] held = allBut(negligible).filter(halfWidths::containsKey).toArray();
    if (moving.length == 0) {
      Outlook.Location answer =
          location(List.of(cloud.answer()), halfWidths, negligible, new double[1], new double[1]);
      return new Finding(Optional.of(answer), "", Optional.empty(), negligible);
    }
    try {
      Ensemble ensemble = Ensemble.of(new Vicinity(cloud, moving, held, share), run.limits());
      Set<Integer> shown = new TreeSet<>(negligible);
      Arrays.stream(moving).filter(j -> showsNegligible(ensemble, j)).forEach(shown::add);
      if (shown.size() > negligible.size()) {
        return locate(share, halfWidths, shown);
      }
      Minima minima = new Minima(run, ensemble);
      Outlook.Location optimum =
          location(
              minima.points(),
              halfWidths,
              negligible,
              minima.gains(),
              minima.gainsAfterFourfoldBudget());
      return new Finding(Optional.of(optimum), "", Optional.of(ensemble), negligible);
    } catch (Unsupported refusal) {
      return Finding.refused(refusal.reason(), negligible);
    }
  }

  private IntStream allBut(Set<Integer> variables) {
    return IntStream.range(0, cloud.answer().length).filter(j -> !variables.contains(j));
  }

  private boolean showsNegligible(Ensemble ensemble, int variable) {
    if (!run.problem().constraints().isEmpty()) {
      return false;
    }
    Box box = run.space().box();
    for (int direction : new int[] {-1, 1}) {
      double[] x = cloud.answer().clone();
      x[variable] = box.clamp(variable, x[variable] + direction * cloud.size(variable) / 2);
      Ensemble.Change change = ensemble.changeTo(x);
      double low = change.low();
      double high = change.high();
      Stakes stakes = run.stakes();
      if (!(Math.max(-low, high)
          <= (low <= 0 && high >= 0 ? stakes.negligibleIfUndetected() : stakes.negligible()))) {
        return false;
      }
    }
    return true;
  }

  private Outlook.Location location(
      List<double[]> minima,
      Map<Integer, Double> halfWidths,
      Set<Integer> negligible,
      double[] gains,
      double[] gainsLater) {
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
    for (int j : negligible.stream().mapToInt(space::variable).toArray()) {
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
