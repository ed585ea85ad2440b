/** Writes XML and JSON, and writes a file whole or not at all. */
@NullMarked
package org.prolifera.output;

import org.jspecify.annotations.NullMarked;
