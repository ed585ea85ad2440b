/** Studies of calibration, on data whose truth is known. */
@NullMarked
package org.prolifera.verify.study.calibration;

import org.jspecify.annotations.NullMarked;
