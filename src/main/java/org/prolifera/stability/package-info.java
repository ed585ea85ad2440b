/** Equilibria and their spectra. Rates are per unit of the model's time; divide by r_F for the paper's λ. */
@NullMarked
package org.prolifera.stability;

import org.jspecify.annotations.NullMarked;
