package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every probe for every seed, seed by seed; or a selection of those evaluations. */
public final class Request implements Evaluator.Batch {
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

  /** Reads the text of {@link #pack}. */
  public static Request unpack(String text) {
    List<String> words = List.of(text.split(",", -1));
    return new Request(
        new Probes(words.subList(2, words.size())),
        Packing.ints(words.get(0)),
        words.get(1).isEmpty() ? null : Packing.ints(words.get(1)));
  }

  /** Returns the seeds, the selection if any, and the probes, as words between commas. */
  public String pack() {
    String selected = selection == null ? "" : Packing.pack(selection);
    return Packing.pack(seeds) + "," + selected + "," + probes.pack();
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

  /** Returns a digest by which a replay knows this request again. */
  public long fingerprint() {
    Fingerprint fingerprint = new Fingerprint().add(seeds);
    probes.addTo(fingerprint);
    return (selection == null ? fingerprint : fingerprint.add(selection)).value();
  }

  private int position(int index) {
    return selection == null ? index : selection[index];
  }
}
