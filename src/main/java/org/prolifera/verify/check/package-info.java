/** The checks that every scenario gets. Their claims' files say how each works, and why its limit is what it is. */
@NullMarked
package org.prolifera.verify.check;

import org.jspecify.annotations.NullMarked;
