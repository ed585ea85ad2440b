/** The way in to the solver for the Explore page. The build compiles it, with all that it calls, to JavaScript. */
@NullMarked
package org.prolifera.explore;

import org.jspecify.annotations.NullMarked;
