/** Gets answers from other people's programs, files and classes, none of which is trusted to behave. */
@NullMarked
package org.prolifera.run.outside;

import org.jspecify.annotations.NullMarked;
