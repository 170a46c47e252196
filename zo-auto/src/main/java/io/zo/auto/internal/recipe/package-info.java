/** The recipe {@code auto}. Users choose it and its parts by name; the classes are not API. */
@NullMarked
package io.zo.auto.internal.recipe;

import org.jspecify.annotations.NullMarked;
