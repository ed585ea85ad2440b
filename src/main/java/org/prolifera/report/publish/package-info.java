/** Where a site's files stand, and how a finished site is swapped in. */
@NullMarked
package org.prolifera.report.publish;

import org.jspecify.annotations.NullMarked;
