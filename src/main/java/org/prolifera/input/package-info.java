/** YAML and CSV files become values, or errors that name file, line and cause. Internal: not part of the library. */
@NullMarked
package org.prolifera.input;

import org.jspecify.annotations.NullMarked;
