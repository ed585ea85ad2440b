/** Scenario files become scenarios. */
@NullMarked
package org.prolifera.input.scenario;

import org.jspecify.annotations.NullMarked;
