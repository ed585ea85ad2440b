/** Verdicts on a calibration's result: that it is what it says it is, how well it predicts, and whether it has moved. */
@NullMarked
package org.prolifera.verify.calibration;

import org.jspecify.annotations.NullMarked;
