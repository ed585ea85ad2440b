/** Studies of the solvers: known answers, orders, tolerances and random scenarios. */
@NullMarked
package org.prolifera.verify.study.solver;

import org.jspecify.annotations.NullMarked;
