/** Estimates a scenario's numbers from observations, with intervals, and tests them on data held out. Start from {@link org.prolifera.calibrate.Calibration}. */
@NullMarked
package org.prolifera.calibrate;

import org.jspecify.annotations.NullMarked;
