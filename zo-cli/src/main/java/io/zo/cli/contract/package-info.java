/**
 * Checks of what each plugin interface promises, in plain Java so that they can run outside a test.
 */
@NullMarked
package io.zo.cli.contract;

import org.jspecify.annotations.NullMarked;
