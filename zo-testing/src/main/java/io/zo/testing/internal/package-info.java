/** What tests share: stand-ins for zo-core, and the rule that holds the docs' figures. */
@NullMarked
package io.zo.testing.internal;

import org.jspecify.annotations.NullMarked;
