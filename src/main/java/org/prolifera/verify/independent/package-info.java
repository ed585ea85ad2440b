/**
 * A second account of the model, built from the numbers in a scenario's text. It imports nothing else of this project, so
 * it cannot agree with a mistake in the model or the solvers.
 *
 * <p>It does share some things with them. Its text and tables come through the same readers of YAML and of tables, after
 * {@code extends} and an arm's own numbers have been merged in. Both use Hipparchus. A kernel's default cut and a dosing
 * rule's windows are taken from the code under test, and are checked here.
 */
@NullMarked
package org.prolifera.verify.independent;

import org.jspecify.annotations.NullMarked;
