package io.zo.bench.internal.stats;

import io.zo.numerics.internal.statistics.Samples;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One solver against a rival, by their median gaps on each case.
 *
 * @param ahead the cases in which it ends nearer the optimum
 * @param gapRatio the median over the cases of its gap over the rival's
 */
public record HeadToHead(String rival, int ahead, int level, int behind, double gapRatio) {
  /** Compares two solvers that ran on every case. */
  public static HeadToHead of(String solver, String rival, List<Contest> contests) {
    int ahead = 0;
    int behind = 0;
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (Contest contest : contests) {
      double own = contest.score(solver).orElseThrow().median();
      double other = contest.score(rival).orElseThrow().median();
      ahead += contest.gaps().beats(own, other) ? 1 : 0;
      behind += contest.gaps().beats(other, own) ? 1 : 0;
      ratios.add(own == other ? 0 : Math.log(own) - Math.log(other));
    }
    // On logarithms, so that the rival's ratio is the reciprocal.
    return new HeadToHead(
        rival,
        ahead,
        contests.size() - ahead - behind,
        behind,
        Math.exp(Samples.median(ratios.build())));
  }
}
