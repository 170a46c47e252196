package io.zo.core.internal.evaluation;

import io.zo.api.Evaluator;

/** The receiver of a batch's outcomes, which also knows where its calls stand in the whole run. */
interface NumberedResults extends Evaluator.Results {
  /** Returns a call's place, from 1, among all that the run has asked for. A replay keeps it. */
  long id(int index);
}
