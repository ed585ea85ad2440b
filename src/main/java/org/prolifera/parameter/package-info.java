/** The one table of a scenario's numbers: the path, unit, range and default of each, and how to replace it. */
@NullMarked
package org.prolifera.parameter;

import org.jspecify.annotations.NullMarked;
