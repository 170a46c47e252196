/** Difference steps and stencils that follow from the diagnosis of the sample paths. */
@NullMarked
package io.zo.auto.internal.gradient;

import org.jspecify.annotations.NullMarked;
