/** What every reader shares: text in any encoding, names, numbers, and errors that name file, line and cause. */
@NullMarked
package org.prolifera.input;

import org.jspecify.annotations.NullMarked;
