/** What surrounds a search: limits, listeners, validation, repeats, and making the result. */
@NullMarked
package io.zo.core.internal.run;

import org.jspecify.annotations.NullMarked;
