/** One quadratic, fitted to all past calls, that stands for the objective where paths are rough. */
@NullMarked
package io.zo.auto.internal.model;

import org.jspecify.annotations.NullMarked;
