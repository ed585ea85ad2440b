/** Comparisons of a result with an accepted one, and of another program's result with ours. */
@NullMarked
package org.prolifera.verify.baseline;

import org.jspecify.annotations.NullMarked;
