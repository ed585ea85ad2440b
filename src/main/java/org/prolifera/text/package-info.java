/** How numbers and digests are written, the same in every locale. Internal: not part of the library. */
@NullMarked
package org.prolifera.text;

import org.jspecify.annotations.NullMarked;
