/** Fits delay kernels to measured cell-cycle durations by maximum likelihood, with right-censoring. */
@NullMarked
package org.prolifera.fit;

import org.jspecify.annotations.NullMarked;
