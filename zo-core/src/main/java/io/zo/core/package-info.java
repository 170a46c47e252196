/** What users call: solvers, studies, the catalog of plugins, and results. */
@NullMarked
package io.zo.core;

import org.jspecify.annotations.NullMarked;
