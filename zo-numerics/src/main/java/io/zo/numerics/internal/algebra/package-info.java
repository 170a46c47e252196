/** Dense algebra on EJML, quadratics, and the quasi-Newton updates. */
@NullMarked
package io.zo.numerics.internal.algebra;

import org.jspecify.annotations.NullMarked;
