/** A run result becomes pages and machine-readable files. Computes no verdict. Internal: not part of the library. */
@NullMarked
package org.prolifera.report;

import org.jspecify.annotations.NullMarked;
