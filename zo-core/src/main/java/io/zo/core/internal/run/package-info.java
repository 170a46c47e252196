/** What surrounds a search: the budget and time, listeners, validation, and making the result. */
@NullMarked
package io.zo.core.internal.run;

import org.jspecify.annotations.NullMarked;
