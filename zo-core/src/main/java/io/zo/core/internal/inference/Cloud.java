package io.zo.core.internal.inference;

import io.zo.api.Box;
import io.zo.api.internal.Call;
import io.zo.numerics.internal.statistics.Samples;
import java.util.Arrays;
import java.util.List;

/** The calls that did not fail, and how far from the answer they took each variable. */
final class Cloud {
  /** A variable that stayed within this share of its reach was only differenced, never moved. */
  static final double STILL = 1e-5;

  /** A search makes at least this share of its calls near its answer. A guess. */
  static final double SETTLED = 0.75;

  /** The first scale of a variable that stood still, as a share of its reach. A guess. */
  private static final double NEARBY = 1e-2;

  private final List<Call> calls;
  private final double[] answer;
  private final double[] reach;
  private final double[] usual;
  private final double[] sizes;

  Cloud(List<Call> calls, double[] answer, double[] start, Box box) {
    this.calls = calls;
    this.answer = answer;
    reach = new double[answer.length];
    usual = new double[answer.length];
    sizes = new double[answer.length];
    for (int j = 0; j < answer.length; j++) {
      int variable = j;
      double[] distances = calls.stream().mapToDouble(call -> distance(call, variable)).toArray();
      usual[j] = Samples.quantile(distances, SETTLED);
      double stated = Math.max(Math.abs(answer[j]), Math.abs(answer[j] - start[j]));
      sizes[j] = Math.min(box.upper(j) - box.lower(j), stated > 0 ? stated : 1);
      reach[j] = Math.min(sizes[j], Arrays.stream(distances).max().orElse(0));
    }
  }

  List<Call> calls() {
    return calls;
  }

  double[] answer() {
    return answer;
  }

  /** Returns the size of a large change in a variable, going by its start, answer and bounds. */
  double size(int variable) {
    return sizes[variable];
  }

  /** Returns a first scale for a variable: how far from the answer the settled calls took it. */
  double scale(int variable) {
    return isStill(variable) ? NEARBY * reach[variable] : usual[variable];
  }

  /** Tells whether the search left a variable where it is: on a bound, or settled without noise. */
  boolean isStill(int variable) {
    return usual[variable] <= STILL * reach[variable];
  }

  /** Tells whether a call has a variable at the answer, but for a finite difference. */
  boolean isAtAnswer(Call call, int variable) {
    return distance(call, variable) <= STILL * reach[variable];
  }

  private double distance(Call call, int variable) {
    return Math.abs(call.x()[variable] - answer[variable]);
  }
}
