/** What a chart shows, with nothing of how it is drawn. */
@NullMarked
package org.prolifera.plot;

import org.jspecify.annotations.NullMarked;
