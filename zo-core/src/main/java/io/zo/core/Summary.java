package io.zo.core;

import io.zo.core.internal.comparison.Agreement;
import io.zo.core.internal.comparison.Digest;
import io.zo.core.internal.comparison.Repeats;
import java.util.List;

/** What repeated runs come to. Each run is named {@code seed-N}, as its folder is. Immutable. */
public final class Summary {
  private final Repeats.Outcome<Result> outcome;

  Summary(Repeats.Outcome<Result> outcome) {
    this.outcome = outcome;
  }

  /** Returns the result of each run; fewer than were planned if one was interrupted. */
  public List<Result> results() {
    return outcome.results();
  }

  /** Returns the comparison of the answers. A run that failed takes no part. */
  public Comparison comparison() {
    return new Comparison(digest().ranking());
  }

  /** Returns a sentence on whether the answers agree. */
  public String agreement() {
    return digest().agreement().message();
  }

  /** Tells whether the answers all lie at one place. */
  public boolean agrees() {
    return digest().agreement().kind() == Agreement.Kind.AGREE;
  }

  /** Tells whether worse points were found between some of the answers. */
  public boolean hasDistinctOptima() {
    return digest().agreement().kind() == Agreement.Kind.DISTINCT;
  }

  /** Returns the runs' names by the optimum or place that they ended at, the best's group first. */
  public List<List<String>> groups() {
    return digest().agreement().groups();
  }

  /** Returns the calls of the runs and of the comparison together. */
  public long evaluations() {
    return digest().evaluations();
  }

  /** Returns one line of JSON, as {@code summary.json} holds it. */
  public String toJson() {
    return digest().toJson();
  }

  /** Returns whether the answers agree and which is best, in words. */
  @Override
  public String toString() {
    return agreement() + " " + digest().ranking().verdict();
  }

  private Digest digest() {
    return outcome.digest().get();
  }
}
