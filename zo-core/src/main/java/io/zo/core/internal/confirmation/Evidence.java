package io.zo.core.internal.confirmation;

/** What a test has shown of a point on one path. */
enum Evidence {
  MINIMUM("no nearby point is better"),
  SLOPE("the objective still falls"),
  KINK("a way down may run along a kink or a bound"),
  ILL_CONDITIONED("the objective's curvature could not be measured in every direction"),
  COARSE("the output jumps here, or moves in steps that are too coarse to show its shape"),
  VAGUE(
      "the objective is so steep around it that the test would pass a point as poor as the start"),
  FLAT("the objective is flat here"),
  EDGE("the objective fails right beside it, and a way down may run along that edge");

  private final String clause;

  Evidence(String clause) {
    this.clause = clause;
  }

  /** Returns it as part of a sentence. */
  String clause() {
    return clause;
  }
}
