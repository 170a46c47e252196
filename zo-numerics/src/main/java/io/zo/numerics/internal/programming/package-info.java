/** Feasible sets, and the quadratic programs over them. */
@NullMarked
package io.zo.numerics.internal.programming;

import org.jspecify.annotations.NullMarked;
