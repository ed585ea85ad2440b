/** What a change did: two finished reports side by side, and the limits on how much worse the later may be. */
@NullMarked
package org.prolifera.verify.change;

import org.jspecify.annotations.NullMarked;
