/** The pages of a run and of repeats, made from their folders. */
@NullMarked
package io.zo.report.internal.run;

import org.jspecify.annotations.NullMarked;
