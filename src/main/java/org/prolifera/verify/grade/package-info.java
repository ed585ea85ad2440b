/** Verdicts on a solver from outside: the cases that it is given, and the checks of its answers. */
@NullMarked
package org.prolifera.verify.grade;

import org.jspecify.annotations.NullMarked;
