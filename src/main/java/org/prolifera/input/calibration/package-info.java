/** Reads a calibration file: what to fit, what to hold out, and which models to compare. */
@NullMarked
package org.prolifera.input.calibration;

import org.jspecify.annotations.NullMarked;
