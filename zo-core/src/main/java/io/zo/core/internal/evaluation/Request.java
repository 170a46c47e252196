package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every probe for every seed, seed by seed; or a selection of those evaluations. */
final class Request implements Evaluator.Batch {
  private static final long serialVersionUID = 1;

  private final Probes probes;
  private final int[] seeds;
  private final int @Nullable [] selection;

  Request(Probes probes, int[] seeds) {
    this(probes, seeds.clone(), null);
  }

  private Request(Probes probes, int[] seeds, int @Nullable [] selection) {
    this.probes = probes;
    this.seeds = seeds;
    this.selection = selection;
  }

  @Override
  public int size() {
    return selection == null ? Math.multiplyExact(seeds.length, probes.size()) : selection.length;
  }

  @Override
  public int seed(int index) {
    return seeds[position(index) / probes.size()];
  }

  @Override
  public double[] point(int index) {
    return probes.point(position(index) % probes.size());
  }

  Request select(int[] indices) {
    return new Request(probes, seeds, Arrays.stream(indices).map(this::position).toArray());
  }

  long fingerprint() {
    Fingerprint fingerprint = new Fingerprint().add(seeds);
    probes.addTo(fingerprint);
    return (selection == null ? fingerprint : fingerprint.add(selection)).value();
  }

  private int position(int index) {
    return selection == null ? index : selection[index];
  }
}
