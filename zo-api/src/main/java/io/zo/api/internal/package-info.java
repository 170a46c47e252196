/** What passes between zo-core and zo-auto. It is not API, and may change in any release. */
@NullMarked
package io.zo.api.internal;

import org.jspecify.annotations.NullMarked;
