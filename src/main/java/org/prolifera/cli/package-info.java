/** Arguments, exit codes and progress. Internal: not part of the library. */
@NullMarked
package org.prolifera.cli;

import org.jspecify.annotations.NullMarked;
