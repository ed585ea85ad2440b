/**
 * The model of Vittadello, McCue, Gunasingh, Haass and Simpson: its equations, kernels, histories and scenarios. Every
 * type is immutable and safe to share between threads.
 */
@NullMarked
package org.prolifera.model;

import org.jspecify.annotations.NullMarked;
