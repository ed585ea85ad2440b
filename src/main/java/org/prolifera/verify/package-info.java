/** Verdicts, and the evidence that goes with them. Internal: not part of the library. */
@NullMarked
package org.prolifera.verify;

import org.jspecify.annotations.NullMarked;
