/** Mistakes planted on purpose, to show that the checks notice them. */
@NullMarked
package org.prolifera.verify.study.fault;

import org.jspecify.annotations.NullMarked;
