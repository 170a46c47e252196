package io.zo.core.internal.inference;

import io.zo.api.Problem;
import io.zo.api.Status;
import io.zo.api.internal.CallHistory;
import io.zo.core.internal.space.SearchSpace;
import java.util.List;

/**
 * What a run knows when it stops, in the solver's variables and sign.
 *
 * @param noisy whether two seeds ever gave different values
 * @param limits those on outputs that are not plainly slack
 * @param ties the neighbours on a grid that the search could not tell from the answer
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoppedRun(
    Problem problem,
    SearchSpace space,
    CallHistory history,
    double[] answer,
    Status status,
    boolean feasible,
    boolean noisy,
    List<OutputLimit> limits,
    Stakes stakes,
    List<double[]> ties) {}
