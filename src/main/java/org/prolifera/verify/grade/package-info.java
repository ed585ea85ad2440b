/** Verdicts on another program's result. */
@NullMarked
package org.prolifera.verify.grade;

import org.jspecify.annotations.NullMarked;
