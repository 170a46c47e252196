package io.zo.cli.contract;

import io.zo.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** A plugin declined a run, as it may. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(InvalidInputException reason) {
    super(Objects.requireNonNullElse(reason.getMessage(), "The plugin gave no reason."), reason);
  }

  /** Tries every case. A plugin that refuses only some of them is judged on the others. */
  static <T> void tryEach(List<T> cases, Consumer<T> body) {
    List<Refusal> refusals = new ArrayList<>();
    for (T each : cases) {
      try {
        body.accept(each);
      } catch (Refusal refusal) {
        refusals.add(refusal);
      }
    }
    if (refusals.size() == cases.size()) {
      throw refusals.get(0);
    }
  }
}
