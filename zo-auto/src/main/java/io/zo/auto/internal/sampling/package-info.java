/** How many seeds to draw, and what earlier ones are still worth. */
@NullMarked
package io.zo.auto.internal.sampling;

import org.jspecify.annotations.NullMarked;
