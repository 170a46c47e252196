package io.zo.core.internal.inference;

import io.zo.api.internal.Call;
import io.zo.numerics.internal.statistics.SampleMean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What pairs of calls on one seed, which differ in one variable alone, say of that variable. */
final class Secants {
  /** A secant across less than this share of a variable's size shows no curvature. */
  private static final double WIDE = 1e-4;

  /** A slope is told from 0 at this many standard errors. */
  private static final double ERRORS = 2;

  private final Cloud cloud;
  private final StoppedRun run;
  private final List<List<Secant>> byVariable = new ArrayList<>();

  private record Secant(Call from, Call to, double run) {
    double rise() {
      return to.value() - from.value();
    }
  }

  Secants(Cloud cloud, StoppedRun run) {
    this.cloud = cloud;
    this.run = run;
    IntStream.range(0, cloud.answer().length).forEach(j -> byVariable.add(new ArrayList<>()));
    for (PathBundle bundle : cloud.bundles()) {
      Contrasts contrasts = new Contrasts(bundle, UnaryOperator.identity());
      for (int i = 1; i < contrasts.size(); i++) {
        addIfAlongAVariable(contrasts, i);
      }
    }
  }

  private void addIfAlongAVariable(Contrasts contrasts, int i) {
    double[] from = contrasts.base(i);
    double[] to = contrasts.point(i);
    int moved = 0;
    int variable = 0;
    for (int j = 0; j < to.length; j++) {
      if (to[j] != from[j]) {
        moved++;
        variable = j;
      }
    }
    if (moved == 1) {
      for (Call[] path : contrasts.paths()) {
        byVariable
            .get(variable)
            .add(new Secant(path[contrasts.neighbour(i)], path[i], to[variable] - from[variable]));
      }
    }
  }

  /** Tells whether a large change in a variable would move no limit, and F by next to nothing. */
  boolean showsNegligible(int variable) {
    List<Secant> secants = byVariable.get(variable);
    return secants.stream()
            .anyMatch(secant -> Math.abs(secant.run()) >= WIDE * cloud.size(variable))
        && effect(variable) <= run.stakes().negligible()
        && secants.stream()
            .allMatch(secant -> Arrays.equals(secant.from().residuals(), secant.to().residuals()));
  }

  /** Tells whether the Lagrangian plainly rises from the answer in this direction of a variable. */
  boolean showsRise(int variable, int direction) {
    double[] slopes = latestSlopes(variable);
    return slopes.length > 1 && SampleMean.of(slopes, ERRORS).times(direction).low() > 0;
  }

  /** Tells whether a variable that matters has no slope left at the answer, on any seed. */
  boolean showsSettled(int variable) {
    double[] slopes = latestSlopes(variable);
    double steepest = Arrays.stream(slopes).map(Math::abs).max().orElse(Double.NaN);
    return steepest > 0 && steepest * cloud.size(variable) <= Cloud.STILL * effect(variable);
  }

  /** Returns the most that a large change may do, going by each slope and the widest secant. */
  private double effect(int variable) {
    List<Secant> secants = byVariable.get(variable);
    double size = cloud.size(variable);
    double steepest =
        secants.stream()
            .mapToDouble(secant -> Math.abs(secant.rise() / secant.run()))
            .reduce(0, Math::max);
    double bent =
        secants.stream()
            .max(Comparator.comparingDouble(secant -> Math.abs(secant.run())))
            .map(widest -> Math.abs(widest.rise()) * size * size / (widest.run() * widest.run()))
            .orElse(0.0);
    return Math.max(steepest * size, bent);
  }

  /** The earlier half may be from where the other variables were far from the answer. */
  private double[] latestSlopes(int variable) {
    double[] slopes =
        byVariable.get(variable).stream()
            .filter(
                secant ->
                    cloud.isAtAnswer(secant.from().x(), variable)
                        && cloud.isAtAnswer(secant.to().x(), variable))
            .mapToDouble(
                secant -> (lagrangian(secant.to()) - lagrangian(secant.from())) / secant.run())
            .toArray();
    return Arrays.copyOfRange(slopes, slopes.length / 2, slopes.length);
  }

  private double lagrangian(Call call) {
    return call.value()
        + run.limits().stream().mapToDouble(limit -> limit.price() * limit.residual(call)).sum();
  }
}
