/** The files that the jar carries. */
@NullMarked
package org.prolifera.resources;

import org.jspecify.annotations.NullMarked;
