/** Finds the known mistake, if there is one, that reproduces a wrong result. */
@NullMarked
package org.prolifera.verify.diagnosis;

import org.jspecify.annotations.NullMarked;
