/** Textbook tests: arrays in, numbers out. Not part of the released library. */
@NullMarked
package org.prolifera.statistics;

import org.jspecify.annotations.NullMarked;
