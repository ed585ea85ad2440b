/** Studies of the paper's wider claims, and findings about it. */
@NullMarked
package org.prolifera.verify.study.paper;

import org.jspecify.annotations.NullMarked;
