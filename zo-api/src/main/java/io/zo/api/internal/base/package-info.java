/** What the API's own types use. It names none of them, so the packages form no cycle. */
@NullMarked
package io.zo.api.internal.base;

import org.jspecify.annotations.NullMarked;
