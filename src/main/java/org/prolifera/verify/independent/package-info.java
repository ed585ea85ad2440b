/**
 * A second account of the model, built from the numbers in a scenario's text. It imports nothing else of this project, so
 * it cannot agree with a mistake in the code that it checks.
 */
@NullMarked
package org.prolifera.verify.independent;

import org.jspecify.annotations.NullMarked;
