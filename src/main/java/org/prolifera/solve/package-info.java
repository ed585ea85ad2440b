/** Solvers of the model and their solutions. Solvers are immutable, and one may serve many threads at once. */
@NullMarked
package org.prolifera.solve;

import org.jspecify.annotations.NullMarked;
