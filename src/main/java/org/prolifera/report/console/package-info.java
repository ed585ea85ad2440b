/** Results in words, for a terminal. */
@NullMarked
package org.prolifera.report.console;

import org.jspecify.annotations.NullMarked;
