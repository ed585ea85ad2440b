/** Checks that span scenarios or make their own: of the solvers, of the paper's wider claims, and of the checks. */
@NullMarked
package org.prolifera.verify.study;

import org.jspecify.annotations.NullMarked;
