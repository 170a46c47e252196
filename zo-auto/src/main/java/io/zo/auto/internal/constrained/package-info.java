/** Sequential quadratic programming, which {@code auto} runs on a problem with limits. */
@NullMarked
package io.zo.auto.internal.constrained;

import org.jspecify.annotations.NullMarked;
