package io.zo.core.internal.evaluation;

import io.zo.api.InvalidInputException;
import io.zo.api.Objective;

/** The objective of a problem whose results are told from outside. It cannot be called. */
public enum Untold implements Objective {
  OBJECTIVE;

  @Override
  public double evaluate(double[] x, int seed) {
    throw refusal();
  }

  @Override
  public Objective open() {
    throw refusal();
  }

  private static InvalidInputException refusal() {
    return new InvalidInputException(
        "there is no simulator to call, as this run's results are told to it: use zo ask and zo"
            + " tell, or the Java or Python program that began it");
  }
}
