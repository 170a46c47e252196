package io.zo.auto.internal.stopping;

import io.zo.api.Box;
import io.zo.api.Oracle;
import io.zo.api.RunContext;
import io.zo.api.internal.Safeguard;
import io.zo.api.internal.Standstill;
import io.zo.api.internal.Verdict;

/** The safeguard that evaluates around a point before a run ends there: see {@link Poll}. */
public final class Polling implements Safeguard {
  private Oracle oracle;
  private Box box;

  @Override
  public String name() {
    return "polling";
  }

  @Override
  public String description() {
    return "Looks around a point before the run ends there, and goes on from a lower one";
  }

  @Override
  public void start(RunContext run) {
    oracle = run.oracle();
    box = run.box();
  }

  @Override
  public Verdict review(Standstill standstill, Verdict.End proposed) {
    if (oracle.remaining() == 0) {
      return Poll.unconfirmed(proposed);
    }
    Neighbourhood around =
        new Neighbourhood(oracle, box, standstill.x(), standstill.typicalSizes());
    Poll poll = new Poll(around, standstill.gradientVanishes(), !standstill.hasImproved());
    return poll.lower().<Verdict>map(lower -> lower).orElseGet(() -> poll.revise(proposed));
  }
}
