/** Studies that run the commands, and check what they print. */
@NullMarked
package org.prolifera.verify.study.command;

import org.jspecify.annotations.NullMarked;
