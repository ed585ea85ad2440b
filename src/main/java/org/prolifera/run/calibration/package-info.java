/** Runs a calibration, and asks what-if questions of its estimates. */
@NullMarked
package org.prolifera.run.calibration;

import org.jspecify.annotations.NullMarked;
