/** A page that works offline, and its charts. */
@NullMarked
package io.zo.report.internal.page;

import org.jspecify.annotations.NullMarked;
