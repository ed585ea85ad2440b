/** Plots become SVG, through JFreeChart and Batik. */
@NullMarked
package org.prolifera.report.chart;

import org.jspecify.annotations.NullMarked;
