package io.zo.auto.internal.constrained;

import io.zo.api.Box;
import io.zo.api.internal.ConstrainedSolver;
import io.zo.numerics.internal.programming.Lattice;
import io.zo.numerics.internal.programming.Polytope;

/** A {@link ConstrainedSolver.Task}, with its region and its grid as sets that can be searched. */
@SuppressWarnings("ArrayRecordComponent")
record SearchTask(Polytope region, Lattice lattice, boolean[] equalities, double confirmShare) {
  static SearchTask of(ConstrainedSolver.Task task, Box box) {
    return new SearchTask(
        new Polytope(box, task.rows(), task.bounds()),
        new Lattice(task.whole()),
        task.equalities(),
        task.confirmShare());
  }
}
