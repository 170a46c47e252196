package io.zo.cli.contract;

import io.zo.api.Box;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The run that a plugin believes it is in: a test function, no bounds, and default settings. */
final class Rehearsal implements RunContext {
  /** One variable is the case that is most often forgotten. */
  static final List<Integer> DIMENSIONS = List.of(4, 3, 1);

  private final int dimension;
  private final boolean nonsmooth;
  private final RandomGenerator random;
  private final Oracle oracle;
  private final List<String> keysRead = new ArrayList<>();

  Rehearsal(Landscape landscape, int dimension, long seed, boolean nonsmooth) {
    this.dimension = dimension;
    this.nonsmooth = nonsmooth;
    this.random = new SplittableRandom(seed).split();
    this.oracle = new LandscapeOracle(landscape, seed);
  }

  /** Returns a smooth run, with the same random numbers each time. */
  static Rehearsal on(Landscape landscape, int dimension) {
    return new Rehearsal(landscape, dimension, 1, false);
  }

  List<String> keysRead() {
    return List.copyOf(keysRead);
  }

  @Override
  public <T> T get(Setting<T> setting) {
    keysRead.add(setting.key());
    return setting.defaultValue();
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double[] start() {
    return IntStream.range(0, dimension).mapToDouble(j -> 0.5 + 0.25 * j).toArray();
  }

  @Override
  public Box box() {
    return Box.unbounded(dimension);
  }

  @Override
  public boolean isNonsmooth() {
    return nonsmooth;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public Oracle oracle() {
    return oracle;
  }
}
