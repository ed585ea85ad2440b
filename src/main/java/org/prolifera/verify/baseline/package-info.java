/** Accepted results, their files, and comparisons with them. */
@NullMarked
package org.prolifera.verify.baseline;

import org.jspecify.annotations.NullMarked;
