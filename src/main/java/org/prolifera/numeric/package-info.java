/** Small helpers on arrays of numbers. */
@NullMarked
package org.prolifera.numeric;

import org.jspecify.annotations.NullMarked;
