/** Tables, however they were saved, become columns of numbers. */
@NullMarked
package org.prolifera.input.table;

import org.jspecify.annotations.NullMarked;
