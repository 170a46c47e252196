/** From a gradient to a step: the scaled Hessian and the line search. */
@NullMarked
package io.zo.auto.internal.step;

import org.jspecify.annotations.NullMarked;
