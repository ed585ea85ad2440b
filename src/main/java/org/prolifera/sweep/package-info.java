/** Many solves of a model whose numbers vary over a grid. Internal: not part of the library. */
@NullMarked
package org.prolifera.sweep;

import org.jspecify.annotations.NullMarked;
