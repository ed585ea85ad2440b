/** Reads a catalogue and executes it into one result. Internal: not part of the library. */
@NullMarked
package org.prolifera.run;

import org.jspecify.annotations.NullMarked;
