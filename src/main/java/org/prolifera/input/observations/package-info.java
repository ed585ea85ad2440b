/** Reads a scenario's observations from the rows of a table, and divides them into arms and wells. */
@NullMarked
package org.prolifera.input.observations;

import org.jspecify.annotations.NullMarked;
