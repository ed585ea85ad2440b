/** Studies of death, spontaneous switching and treatments, which extend the paper's model. */
@NullMarked
package org.prolifera.verify.study.extension;

import org.jspecify.annotations.NullMarked;
